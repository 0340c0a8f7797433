#include "symbols.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Symbol built_in[] = {
    {.name = "abs", .function = fabs},
    {.name = "cos", .function = cos},
    {.name = "exp", .function = exp},
    {.name = "ln", .function = log},
    {.name = "sin", .function = sin},
    {.name = "sqrt", .function = sqrt},
    {.name = "pi", .has_value = true, .value = 3.14159265358979323846},
};

static Symbol* variables;

Symbol* find_symbol(const char* name) {
  for (size_t i = 0; i < sizeof built_in / sizeof *built_in; ++i) {
    if (strcmp(built_in[i].name, name) == 0) return &built_in[i];
  }
  for (Symbol* symbol = variables; symbol; symbol = symbol->next) {
    if (strcmp(symbol->name, name) == 0) return symbol;
  }

  /* The name is stored right behind its symbol. */
  Symbol* symbol = malloc(sizeof *symbol + strlen(name) + 1);
  if (!symbol) {
    fputs("error: out of memory\n", stderr);
    exit(EXIT_FAILURE);
  }
  *symbol = (Symbol){.name = strcpy((char*)(symbol + 1), name), .next = variables};
  return variables = symbol;
}
