/* check MODE SECONDS FILE...: runs the C99 lexer over files held in memory.
   MODE is `parse` or `lex`, which are timed, or `tokens`, which prints the kinds of the tokens. */

#include <stdlib.h>
#include <string.h>

#include "c99.tab.h"
#include "c99_lexer.h"
#include "c99_memory.h"
#include "timing.h"

typedef struct {
  const char* name;
  char* text;
  size_t size;
} Source;

static Source* sources;
static int source_count;

void yyerror(const char* message) {
  c99_report(c99_token()->place, "error", message);
  exit(1);
}

static unsigned over_sources(unsigned (*read)(void)) {
  unsigned total = 0;
  for (int i = 0; i < source_count; ++i) {
    c99_lexer_begin(sources[i].name, sources[i].text, sources[i].size);
    total += read();
    c99_lexer_end();
  }
  return total;
}

static unsigned parse(void) {
  if (yyparse() != 0) exit(1);
  return 0;
}

static unsigned count_tokens(void) {
  unsigned count = 0;
  while (yylex() != YYEOF) ++count;
  return count;
}

static unsigned print_tokens(void) {
  while (yylex() != YYEOF) puts(c99_token()->kind_name);
  return 0;
}

static unsigned parse_all(void) { return over_sources(parse); }
static unsigned lex_all(void) { return over_sources(count_tokens); }

int main(int argc, char** argv) {
  if (argc < 4) return 2;
  source_count = argc - 3;
  sources = c99_checked(calloc((size_t)source_count, sizeof *sources));
  for (int i = 0; i < source_count; ++i) {
    Source* source = &sources[i];
    source->name = argv[i + 3];
    FILE* file = fopen(source->name, "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0) return 2;
    source->size = (size_t)ftell(file);
    source->text = c99_checked(malloc(source->size + 1));
    rewind(file);
    if (fread(source->text, 1, source->size, file) != source->size) return 2;
    fclose(file);
  }
  if (strcmp(argv[1], "tokens") == 0) return (int)over_sources(print_tokens);
  time_passes(strcmp(argv[1], "lex") == 0 ? lex_all : parse_all, atof(argv[2]));
  return 0;
}
