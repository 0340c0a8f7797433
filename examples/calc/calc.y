/* A desk calculator: one expression or assignment a line.

   It shows precedence declarations, typed values, locations, and recovery at the next line. */

%define parse.error detailed
%locations

%code requires {
#include "symbols.h"
}

%code provides {
int yylex(void);

/* Prints an error, which makes the exit status 1. */
void report(const YYLTYPE *where, const char *format, ...);
}

%code {
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void yyerror(const char *message);

/* Reports an error in an action, and gives up on the line as after a syntax error. */
#define FAIL(...)        \
  do {                   \
    report(__VA_ARGS__); \
    YYERROR;             \
  } while (0)
}

%union {
  double number;
  Symbol *symbol;
}

%token <number> NUMBER "number"
%token <symbol> VARIABLE "variable" FUNCTION "function"
%token NEWLINE "end of line"
%type <number> expression

/* From the loosest to the tightest, so -2^2 is -(2^2). */
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION
%right '^'

%%

input:
    %empty
  | input line
  ;

line:
    NEWLINE
  | expression NEWLINE
      {
        printf("%.15g\n", $1);
        fflush(stdout);
      }
  | VARIABLE '=' expression NEWLINE
      {
        $1->value = $3;
        $1->has_value = true;
      }
  | error NEWLINE  { yyerrok; }
  ;

expression:
    NUMBER
  | VARIABLE
      {
        if (!$1->has_value) FAIL(&@1, "%s has no value", $1->name);
        $$ = $1->value;
      }
  | FUNCTION '(' expression ')'
      {
        $$ = $1->function($3);
        if (isnan($$)) FAIL(&@3, "%s is not defined at %g", $1->name, $3);
      }
  | expression '+' expression  { $$ = $1 + $3; }
  | expression '-' expression  { $$ = $1 - $3; }
  | expression '*' expression  { $$ = $1 * $3; }
  | expression '/' expression
      {
        if ($3 == 0) FAIL(&@3, "division by zero");
        $$ = $1 / $3;
      }
  | expression '%' expression
      {
        if ($3 == 0) FAIL(&@3, "division by zero");
        $$ = fmod($1, $3);
      }
  | expression '^' expression      { $$ = pow($1, $3); }
  | '-' expression %prec NEGATION  { $$ = -$2; }
  | '(' expression ')'             { $$ = $2; }
  ;

%%

static int exit_status = EXIT_SUCCESS;

void report(const YYLTYPE *where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "%d:%d: error: ", where->first_line, where->first_column);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  exit_status = EXIT_FAILURE;
}

void yyerror(const char *message) { report(&yylloc, "%s", message); }

int main(void) { return yyparse() == 0 ? exit_status : EXIT_FAILURE; }
