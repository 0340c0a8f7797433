// What the actions of the C++ class use.

using Parser = yy::parser;

#if WITH_LOCATIONS
#define AND_LOCATION(text) , text
#define LOCATION_AND(text) text,
#else
#define AND_LOCATION(text)
#define LOCATION_AND(text)
#endif

#if WITH_TOKEN_CONSTRUCTOR && WITH_PARAMETER
#define LEXER Parser::symbol_type yylex(int parameter)
#elif WITH_TOKEN_CONSTRUCTOR
#define LEXER Parser::symbol_type yylex()
#else
#define LEXER                                                              \
  int yylex(Parser::value_type* value AND_LOCATION(yy::location* location) \
            AND_PARAMETER(int parameter))
#endif
LEXER;

struct Surprise {};

#define ACTION(name)                                                                           \
  fprintf(stderr, "\naction %s live=%d yynerrs=%d recovering=%d", name, live_values, yynerrs_, \
          int(YYRECOVERING()));                                                                \
  CHECK_PARAMETER();                                                                           \
  if (--run.fuel < 0) YYABORT

#define THROW_SYNTAX_ERROR(at) throw Parser::syntax_error(LOCATION_AND(at) "thrown")
#define PRINT(stream, text, value) stream << text << long(value)
