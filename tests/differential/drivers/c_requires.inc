/* What the C interface needs before its own declarations. */

#define FIRST_LINE(at) (at).first_line
#define FIRST_COLUMN(at) (at).first_column
#define LAST_LINE(at) (at).last_line
#define LAST_COLUMN(at) (at).last_column

#include "log.inc"
