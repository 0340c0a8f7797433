/* The calculator's lexer. It reads a line at a time, so each result appears at once. */

%option 8bit always-interactive nodefault noinput nounput noyywrap warn

%{
#include <math.h>

#include "calc.tab.h"

/* Each token starts where the one before it ended. */
static int line = 1, column = 1;

static void locate(int length) {
  yylloc.first_line = yylloc.last_line = line;
  yylloc.first_column = column;
  yylloc.last_column = column += length;
}

static int end_line(void) {
  ++line;
  column = 1;
  return NEWLINE;
}

#define YY_USER_ACTION locate(yyleng);
%}

digits  [0-9]+
number  ({digits}\.?|[0-9]*\.{digits})([eE][-+]?{digits})?

%%

[ \t\r]+|#.*  ;
\n            return end_line();
[-+*/%^()=]   return yytext[0];

{number} {
  yylval.number = strtod(yytext, NULL);
  if (isfinite(yylval.number)) return NUMBER;
  report(&yylloc, "number too large");
  return YYerror;
}

[a-zA-Z_][a-zA-Z0-9_]* {
  yylval.symbol = find_symbol(yytext);
  return yylval.symbol->function ? FUNCTION : VARIABLE;
}

  /* YYerror starts the parser's recovery with no second message. */
[\xC0-\xFF][\x80-\xBF]*|. {
  report(&yylloc, "invalid character");
  return YYerror;
}

  /* A last line counts even without its newline. */
<<EOF>> {
  locate(0);
  return column > 1 ? end_line() : YYEOF;
}
