/* Parses damaged copies of a list of token codes.

   Usage: repair_driver TOKENS < EDITS
   A line of EDITS is `FIRST COUNT` and then edits `AT DELETED INSERTED`, each of which deletes 0 or
   1 tokens and inserts a code unless that is 0. They apply in turn to COUNT tokens from FIRST on.
   For each line this prints the parser's result, its reports, those of them that came without a
   repair, and the CPU seconds. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_TOKENS = 1 << 20 };

int yyparse(void);

static int all[MOST_TOKENS], input[MOST_TOKENS + 100];
static size_t count, next;
static int reports, unrepaired;

int yylex(void) { return next < count ? input[next++] : 0; }

void yyerror(const char* message) {
  ++reports;
  unrepaired += strcmp(message, "syntax error") == 0;
}

int main(int argc, char** argv) {
  FILE* file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file) return 2;
  for (size_t i = 0; i < MOST_TOKENS && fscanf(file, "%d", &all[i]) == 1;) ++i;
  fclose(file);

  for (char line[256]; fgets(line, sizeof line, stdin);) {
    size_t first, at, deleted;
    int inserted, used;
    if (sscanf(line, "%zu %zu%n", &first, &count, &used) != 2) return 2;
    memcpy(input, all + first, count * sizeof *input);
    for (const char* rest = line;
         sscanf(rest += used, "%zu %zu %d%n", &at, &deleted, &inserted, &used) == 3;) {
      const size_t added = inserted != 0;
      memmove(input + at + added, input + at + deleted, (count - at - deleted) * sizeof *input);
      if (added) input[at] = inserted;
      count = count + added - deleted;
    }
    next = 0;
    reports = unrepaired = 0;
    const clock_t start = clock();
    const int result = yyparse();
    printf("%d %d %d %f\n", result, reports, unrepaired, (double)(clock() - start) / CLOCKS_PER_SEC);
  }
  return 0;
}
