/* The calculator's variables and built-in functions. */

#ifndef CALC_SYMBOLS_H
#define CALC_SYMBOLS_H

#include <stdbool.h>

typedef struct Symbol {
  const char* name;
  double (*function)(double); /* NULL for a variable */
  bool has_value;
  double value;
  struct Symbol* next;
} Symbol;

/* Returns the symbol of this name; an unknown name becomes a variable with no value.
   Symbols last as long as the program. */
Symbol* find_symbol(const char* name);

#endif
