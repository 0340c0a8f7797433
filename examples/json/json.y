/* A parser for JSON (RFC 8259) that builds a tree.

   It shows a pure parser with a reentrant scanner, so no state is global, and a %destructor that
   frees the unfinished tree whichever way a parse fails. */

%define api.pure full
%define api.prefix {json_}
%define api.token.prefix {TOKEN_}
%define api.value.type {Json *}
%define parse.error detailed
%define parse.lac full
%locations

%param {void *scanner}
%parse-param {JsonResult *result}

%code requires {
#include "value.h"
}

%code provides {
int json_lex(JSON_STYPE *value, JSON_LTYPE *location, void *scanner);
void json_error(const JSON_LTYPE *location, void *scanner, JsonResult *result, const char *message);
}

%code {
#include <stdio.h>
}

%token END 0 "end of file"
%token STRING "string" NUMBER "number" TRUE "true" FALSE "false" NULL "null"

%destructor { json_delete($$); } STRING NUMBER value object members member array elements

%%

/* This rule may be reduced before an error in the text after it, so json_read has the last word. */
text:
    value  { result->value = $1; }
  ;

value:
    object
  | array
  | STRING
  | NUMBER
  | TRUE   { $$ = json_new(JSON_TRUE); }
  | FALSE  { $$ = json_new(JSON_FALSE); }
  | NULL   { $$ = json_new(JSON_NULL); }
  ;

object:
    '{' '}'          { $$ = json_new(JSON_OBJECT); }
  | '{' members '}'  { $$ = $2; }
  ;

/* Left recursion keeps the stack shallow however long a list is. */
members:
    member              { $$ = json_append(json_new(JSON_OBJECT), $1); }
  | members ',' member  { $$ = json_append($1, $3); }
  ;

member:
    STRING[name] ':' value  { $$ = json_name($value, $name); }
  ;

array:
    '[' ']'           { $$ = json_new(JSON_ARRAY); }
  | '[' elements ']'  { $$ = $2; }
  ;

elements:
    value               { $$ = json_append(json_new(JSON_ARRAY), $1); }
  | elements ',' value  { $$ = json_append($1, $3); }
  ;

%%

void json_error(const JSON_LTYPE *location, void *scanner, JsonResult *result,
                const char *message) {
  (void)scanner;
  result->line = location->first_line;
  result->column = location->first_column;
  snprintf(result->message, sizeof result->message, "%s", message);
}
