/* c99check: checks the syntax of a preprocessed C99 file. */

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hooks.h"
#undef yylex /* here it is the real one */

#include "c99.tab.h"
#include "c99_memory.h"

enum { VALID = 0, INVALID = 1, TROUBLE = 2 };

static const char usage[] =
    "usage: c99check [--quiet | --tokens] [FILE]\n"
    "Checks the syntax of a preprocessed C99 file, or of standard input, and prints the\n"
    "parser's reductions. Exits 0 if it is valid, 1 if it is not, and 2 on trouble.\n"
    "  -q, --quiet   print errors only\n"
    "  -t, --tokens  do not parse; print the tokens, one `KIND text` a line\n";

static bool quiet;

void on_reduce(const char* rule) {
  if (!quiet) puts(rule);
}

int read_with_place(void) {
  const int kind = yylex();
  yylval = c99_token()->place;
  return kind;
}

void yyerror(const char* message) {
  fflush(stdout);
  c99_report(yylval, "error", message);
}

static int print_tokens(void) {
  int status = VALID;
  for (int kind; (kind = yylex()) != YYEOF;) {
    if (kind == YYerror) {
      status = INVALID;
    } else {
      printf("%s %s\n", c99_token()->kind_name, c99_token()->text);
    }
  }
  return status;
}

/* Returns the content of a file, or of standard input for NULL; on failure, NULL and errno. */
static char* read_file(const char* path, size_t* size) {
  FILE* file = path ? fopen(path, "rb") : stdin;
  if (!file) return NULL;
  char* text = NULL;
  size_t capacity = 0;
  for (*size = 0; !feof(file) && !ferror(file);) {
    text = (char*)c99_reserve(text, &capacity, *size + BUFSIZ, 1);
    *size += fread(text + *size, 1, capacity - *size, file);
  }
  const int error = errno;
  if (ferror(file)) {
    free(text);
    text = NULL;
  }
  if (path) fclose(file);
  errno = error;
  return text;
}

static bool is_option(const char* word, const char* short_name, const char* long_name) {
  return strcmp(word, short_name) == 0 || strcmp(word, long_name) == 0;
}

int main(int argc, char** argv) {
  const char* path = NULL;
  bool tokens = false;
  for (int i = 1; i < argc; ++i) {
    if (is_option(argv[i], "-h", "--help")) {
      fputs(usage, stdout);
      return VALID;
    } else if (is_option(argv[i], "-q", "--quiet") && !tokens) {
      quiet = true;
    } else if (is_option(argv[i], "-t", "--tokens") && !quiet) {
      tokens = true;
    } else if (!path && (argv[i][0] != '-' || argv[i][1] == '\0')) {
      path = argv[i];
    } else {
      fprintf(stderr, "c99check: unexpected argument '%s'\n%s", argv[i], usage);
      return TROUBLE;
    }
  }
  if (path && strcmp(path, "-") == 0) path = NULL;
  const char* name = path ? path : "<stdin>";

  size_t size;
  char* text = read_file(path, &size);
  if (!text) {
    fprintf(stderr, "c99check: cannot read %s: %s\n", name, strerror(errno));
    return TROUBLE;
  }
  c99_lexer_begin(name, text, size);
  const int status = tokens ? print_tokens() : yyparse();
  c99_lexer_end();
  free(text);

  if (fflush(stdout) != 0 || ferror(stdout)) {
    fputs("c99check: cannot write the output\n", stderr);
    return TROUBLE;
  }
  return status == YYREPAIRED ? INVALID : status;
}
