/* Compiled in front of the generated parser (with -include), so that the grammar needs no actions.
   The parser invokes YY_ON_REDUCE before each reduction, and then also provides yyrule_text. */

#ifndef C99CHECK_HOOKS_H
#define C99CHECK_HOOKS_H

/* Takes a rule as `lhs -> rhs`. */
void on_reduce(const char* rule);

#define YY_ON_REDUCE(Rule) on_reduce(yyrule_text(Rule))

#endif
