/* A calculator as a recursive-descent parser. For each line it prints the productions that it
   applies, top-down, and then the value. */

%define parse.backend descent
%define parse.error detailed
%define api.value.type {double}
%locations

%code top {
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#define YY_ON_PREDICT(Rule) puts(yyrule_text(Rule))
}

%code {
static int yylex(void);
static void yyerror(const char *message);
static void report(YYLTYPE place, const char *message);
}

%token NUM

%%

line: sum { printf("= %g\n", $1); } ;

/* An LL(1) grammar has no left recursion, so a "rest" starts after its left operand. That is $0,
   the value just before the rule. An action in the middle of the rule computes the next one. */
sum: product sum_rest { $$ = $2; } ;

sum_rest:
    '+' product { $$ = $0 + $2; } sum_rest { $$ = $4; }
  | '-' product { $$ = $0 - $2; } sum_rest { $$ = $4; }
  | %empty { $$ = $0; }
  ;

product: factor product_rest { $$ = $2; } ;

product_rest:
    '*' factor { $$ = $0 * $2; } product_rest { $$ = $4; }
  | '/' factor
    {
      if ($2 == 0) {
        report(@2, "division by zero");
        YYERROR;
      }
      $$ = $0 / $2;
    }
    product_rest { $$ = $4; }
  | %empty { $$ = $0; }
  ;

factor:
    NUM
  | '(' sum ')' { $$ = $2; }
  ;

%%

static int column;
static int at_line_end;

static int next_character(void) {
  ++column;
  return getchar();
}

static void put_back(int c) {
  --column;
  ungetc(c, stdin);
}

static double read_number(int c) {
  double value = 0;
  for (; isdigit(c); c = next_character()) value = value * 10 + (c - '0');
  if (c == '.') {
    double scale = 1;
    while (isdigit(c = next_character())) value += (c - '0') * (scale /= 10);
  }
  put_back(c);
  return value;
}

/* Each line is a whole input. */
static int yylex(void) {
  int c = next_character();
  while (c == ' ' || c == '\t' || c == '\r') c = next_character();
  yylloc.first_column = yylloc.last_column = column;
  at_line_end = c == '\n' || c == EOF;
  if (at_line_end) return YYEOF;
  if (!isdigit(c)) return c == 0 ? YYUNDEF : c;
  yylval = read_number(c);
  return NUM;
}

static void report(YYLTYPE place, const char *message) {
  fflush(stdout);
  fprintf(stderr, "%d:%d: error: %s\n", place.first_line, place.first_column, message);
}

static void yyerror(const char *message) { report(yylloc, message); }

int main(void) {
  int status = EXIT_SUCCESS;
  for (int line = 1, c; (c = getchar()) != EOF; ++line) {
    if (c == '\n') continue;
    ungetc(c, stdin);
    column = 0;
    yylloc.first_line = yylloc.last_line = line;
    if (yyparse() != 0) status = EXIT_FAILURE;
    while (!at_line_end) yylex();
    fflush(stdout);
  }
  return status;
}
