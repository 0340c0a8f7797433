/* Compiled in front of the generated parser (with -include), so that the grammar needs no actions.
   The parser invokes YY_ON_REDUCE before each reduction, and then also provides yyrule_text. */

#ifndef C99CHECK_HOOKS_H
#define C99CHECK_HOOKS_H

#include "c99_lexer.h"

/* Takes a rule as `lhs -> rhs`. */
void on_reduce(const char* rule);

#define YY_ON_REDUCE(Rule) on_reduce(yyrule_text(Rule))

/* Repair reads ahead before it reports an error, so the lexer's latest token is not the one to
   blame. This stands in for yylex, and gives each token its place as its value. */
int read_with_place(void);

#define yylex read_with_place

#endif
