/* The log and the input of a random parser's program, for both interfaces.

   Standard input holds runs: a count, then that many tokens. The log goes to standard error, so
   that it keeps its order with the parser's traces. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* An input token is an index into the grammar's tokens, or one of these. */
enum {
  RETURN_YYERROR = -1,
  RETURN_YYUNDEF = -2,
  RETURN_UNKNOWN = -3,
  RETURN_HUGE = -4,
  RETURN_NEGATIVE = -5,
  THROW = -6,
  RETURN_END = -7
};

static struct {
  int *tokens;
  int count, position;
  int fuel; /* actions can keep a parser busy forever, so they give up when it runs out */
  int last_value;
  unsigned random;
} run;

static int start_run(void) {
  free(run.tokens);
  memset(&run, 0, sizeof run);
  if (scanf("%d", &run.count) != 1) return 0;
  run.tokens = (int *)calloc((size_t)run.count + 1, sizeof(int));
  for (int i = 0; i < run.count; ++i) {
    if (scanf("%d", &run.tokens[i]) != 1) abort();
    run.random = run.random * 31 + (unsigned)run.tokens[i];
  }
  run.fuel = 100 + 30 * run.count;
  fputs("\n== run\n", stderr);
  return 1;
}

static int next_token(void) {
  const int token = run.position < run.count ? run.tokens[run.position] : RETURN_END;
  ++run.position;
  fprintf(stderr, "\nyylex %d", token);
  return token;
}

#define fresh_value() (++run.last_value)
#define one_in(count) (((run.random = run.random * 1103515245u + 12345u) >> 16) % (count) == 0)
#define note(text) fprintf(stderr, "\n%s", text)
#define mark(text) fprintf(stderr, " %s", text)
#define VALUE(value) fprintf(stderr, " $%ld", (long)(value))

#if WITH_LOCATIONS
#define PLACE(at) \
  fprintf(stderr, " @%d.%d-%d.%d", FIRST_LINE(at), FIRST_COLUMN(at), LAST_LINE(at), LAST_COLUMN(at))
#define MOVE_END(at) (LAST_COLUMN(at) += 100)
#define LOCATE(at)                                       \
  (FIRST_LINE(at) = LAST_LINE(at) = 1 + run.position / 4, \
   FIRST_COLUMN(at) = 10 * run.position, LAST_COLUMN(at) = 10 * run.position + 5)
#else
#define PLACE(at) (void)0
#define MOVE_END(at) (void)0
#define LOCATE(at) (void)0
#endif

/* Unlike the default it changes the location in a unit rule, so skipping one would show. */
#if WITH_OWN_LOCATION_DEFAULT
#define YYLLOC_DEFAULT(Current, Rhs, N)                           \
  do {                                                            \
    fprintf(stderr, "\nYYLLOC_DEFAULT %d", (int)(N));             \
    (Current) = YYRHSLOC(Rhs, N);                                 \
    if (N) FIRST_COLUMN(Current) = FIRST_COLUMN(YYRHSLOC(Rhs, 1)); \
    ++LAST_LINE(Current);                                         \
  } while (0)
#endif

#if WITH_PARAMETER
#define PARAMETER 42
#define CHECK_PARAMETER() (parameter == PARAMETER ? (void)0 : abort())
#define AND_PARAMETER(text) , text
#else
#define CHECK_PARAMETER() (void)0
#define AND_PARAMETER(text)
#endif
