/* The interface of the C99 lexer, c99.l. */

#ifndef C99_LEXER_H
#define C99_LEXER_H

#include <stddef.h>

typedef struct {
  const char* file; /* `file` and `line` obey line markers */
  long line;
  size_t line_start; /* offsets into the source text */
  size_t offset;
} C99Place;

typedef struct {
  int kind;
  const char* kind_name; /* as the grammar spells it: IDENTIFIER, '=' */
  const char* text;      /* without line splices and trigraphs */
  C99Place place;
} C99Token;

/* Starts on a source text. `file` and `text` must last until c99_lexer_end. */
void c99_lexer_begin(const char* file, const char* text, size_t size);
void c99_lexer_end(void);

/* Returns the kind of the next token: 0 at the end, and YYerror for an error it has reported. */
int yylex(void);

/* The token that yylex returned last, valid until its next call. */
const C99Token* c99_token(void);

/* Prints `file:line:column: severity: message` and the source line on standard error. */
void c99_report(C99Place place, const char* severity, const char* message);

#endif
