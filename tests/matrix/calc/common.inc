/* What the calculator needs with either interface. Each argument of the program is one input. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

typedef struct {
  const char *text;
  int column; /* of the next character, from 1 */
} Input;

/* A location type of the user's. */
typedef struct {
  int begin, end;
} Span;

extern int live_numbers;

#if WITH_LOCATIONS
#define PLACE(at) BEGIN_OF(at), END_OF(at)
#define SHOW_PLACE(at) printf(" @%d-%d", PLACE(at))
#else
#define PLACE(at) 0, 0
#define SHOW_PLACE(at) (void)0
#endif

static inline void report(int begin, int end, const char *message) {
  printf("%s", message);
  if (WITH_LOCATIONS) printf(" @%d-%d", begin, end);
  puts("");
}

/* Reads the next token, and returns its first character: '0' for a number, and 0 at the end. */
static inline int scan(Input *input, Span *span, long *number) {
  while (input->text[input->column - 1] == ' ') ++input->column;
  const char *start = input->text + input->column - 1;
  const int is_number = *start >= '0' && *start <= '9';
  char *end = NULL;
  *number = is_number ? strtol(start, &end, 10) : 0;
  span->begin = input->column;
  span->end = input->column += is_number ? (int)(end - start) : *start != '\0';
  return is_number ? '0' : *start;
}

#define PLAIN_TOKENS(X)                                                                     \
  X('-', MINUS) X('(', OPEN) X('[', OPEN_SQUARE) X(')', CLOSE) X(']', CLOSE_SQUARE)         \
  X('+', PLUS) X('*', TIMES) X('/', DIVIDE) X('=', EQUAL) X(';', SEMICOLON) X('A', ABORT)   \
  X('Q', ACCEPT) X('F', FATAL) X('\0', END)

#if WITH_POINTERS
typedef long *Number;

static inline Number make(long value) {
  Number number = (Number)malloc(sizeof value);
  if (!number) abort();
  ++live_numbers;
  *number = value;
  return number;
}

static inline long peek(Number number) { return *number; }

static inline long take(Number number) {
  const long value = *number;
  free(number);
  --live_numbers;
  return value;
}
#endif

typedef struct {
  char padding[3];
  long *number;
} Holder;
