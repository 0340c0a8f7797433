// The user's side of the C++ class.

#if WITH_LOCATIONS
#define AND_LOCATION(text) , text
#define ONLY_LOCATION(text) text
#define LOCATION_AND(text) text,
#else
#define AND_LOCATION(text)
#define ONLY_LOCATION(text)
#define LOCATION_AND(text)
#endif

#if WITH_PARAMETER
#define AND_INPUT(text) , text
#define ONLY_INPUT(text, otherwise) text
#else
#define AND_INPUT(text)
#define ONLY_INPUT(text, otherwise) otherwise
#endif

#if WITH_TOKEN_CONSTRUCTOR
#define LEXER PARSER::symbol_type API(lex)(ONLY_INPUT(Input* input, ))
#else
#define LEXER                                                                           \
  int API(lex)(PARSER::value_type* value AND_LOCATION(PARSER::location_type* location)  \
               AND_INPUT(Input* input))
#endif
LEXER;
