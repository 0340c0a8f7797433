/* What the C interface needs before its own declarations. */

#ifndef C_REQUIRES_INC
#define C_REQUIRES_INC

#define BEGIN_OF(at) (at).LOCATION_BEGIN
#define END_OF(at) (at).LOCATION_END

#include "common.inc"

#if !WITH_POINTERS
#include <string>
typedef std::string Number;

/* Short strings point into themselves and long ones own memory, so a raw copy would show. */
static inline Number make(long value) {
  return std::to_string(value) + Number(value % 2 ? 40 : 0, ' ');
}
static inline long peek(const Number &number) { return std::stol(number); }
static inline long take(const Number &number) { return peek(number); }
#endif

#if WITH_OWN_LOCATION
#define YYLLOC_DEFAULT(Current, Rhs, N)                                       \
  do {                                                                        \
    (Current).begin = (N) ? YYRHSLOC(Rhs, 1).begin : YYRHSLOC(Rhs, 0).end;    \
    (Current).end = YYRHSLOC(Rhs, N).end;                                     \
  } while (0)
#endif

#define PRINT(stream, number) fprintf(stream, "number %ld", peek(number))
#define FAIL_FATALLY() YYNOMEM

#endif
