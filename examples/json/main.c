/* json: reads a JSON text on standard input, and prints it indented or on one line. */

#include <stdio.h>
#include <string.h>

#include "value.h"

enum { VALID = 0, INVALID = 1, TROUBLE = 2 };

int main(int argc, char** argv) {
  const bool compact = argc == 2 && strcmp(argv[1], "--compact") == 0;
  if (argc > 1 && !compact) {
    fputs("usage: json [--compact] < FILE\n", stderr);
    return TROUBLE;
  }

  const JsonResult result = json_read(stdin);
  if (!result.value) {
    fprintf(stderr, "%d:%d: error: %s\n", result.line, result.column, result.message);
    return INVALID;
  }
  json_print(result.value, !compact, stdout);
  putchar('\n');
  json_delete(result.value);

  if (fflush(stdout) != 0 || ferror(stdout)) {
    fputs("json: cannot write the output\n", stderr);
    return TROUBLE;
  }
  return VALID;
}
