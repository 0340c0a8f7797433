/* parse TOKENS SECONDS: feeds a parser from an array. It is compiled as C or C++, apart from the
   parser, so that the call of yylex is never inlined. TOKENS holds token codes. */

#include <stdlib.h>

#include "timing.h"

extern unsigned final_value;

static int *tokens;
static unsigned position;

#if defined CXX_CLASS
#include "parser.hh"
yy::parser::symbol_type yylex() {
  const int kind = tokens[position++];
  if (kind == 0) return yy::parser::make_YYEOF();
  return yy::parser::symbol_type(kind, unsigned(position));
}
void yy::parser::error(const std::string &message) {
  fprintf(stderr, "token %u: %s\n", position, message.c_str());
  exit(1);
}
static int yyparse() { return yy::parser().parse(); }
#else
extern union { unsigned value; } yylval;
int yyparse(void);
int yylex(void) {
  yylval.value = position + 1;
  return tokens[position++];
}
void yyerror(const char *message) {
  fprintf(stderr, "token %u: %s\n", position, message);
  exit(1);
}
#endif

static unsigned pass(void) {
  position = 0;
  if (yyparse() != 0) exit(1);
  return final_value;
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
  if (!file) return 2;
  size_t count = 0;
  for (int kind; fscanf(file, "%d", &kind) == 1;) ++count;
  tokens = (int *)calloc(count + 1, sizeof *tokens);
  rewind(file);
  for (size_t i = 0; i < count && fscanf(file, "%d", &tokens[i]) == 1;) ++i;
  fclose(file);
  time_passes(pass, atof(argv[2]));
  return 0;
}
