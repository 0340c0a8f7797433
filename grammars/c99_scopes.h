/* Tells typedef names from other identifiers, by following the declarations in a token stream.

   It takes no hints from the parser, so the answers do not depend on how far ahead the parser
   reads. They are exact up to the first syntax error, and a best effort after it. */

#ifndef C99_SCOPES_H
#define C99_SCOPES_H

#include "c99_lexer.h"

typedef struct C99Scopes C99Scopes;

C99Scopes* c99_scopes_new(void);
void c99_scopes_free(C99Scopes* scopes);

/* Takes each token in turn, along with the one after it; all names come as IDENTIFIER.
   Returns the kind that `token` has in the grammar. */
int c99_scopes_classify(C99Scopes* scopes, const C99Token* token, const C99Token* next);

#endif
