#include <stddef.h>
//% include allocator.h
#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif

//% include messages.h

typedef $(state_type) yy_state_t;
typedef YYSTYPE yy_value_t;
//% if locations
typedef YYLTYPE yy_location_t;
//% end

enum { YYENOMEM = -2 };

#define YYNTOKENS $(token_count)
#define YYTRANSLATE(Code) YY_CAST (yysymbol_kind_t, yy_translate (Code))
#define YY_ACCESSING_SYMBOL(State) YY_CAST (yysymbol_kind_t, yy_state_symbol[State])

/* Values of yychar. */
#define YY_NO_TOKEN (-2)
#define YY_ERROR_TOKEN $(error_code)
#define YY_INVALID_TOKEN $(undefined_code)
#ifndef YYERRCODE
# define YYERRCODE YY_INVALID_TOKEN
#endif
//% if declares_callbacks

//% if pull
int yylex ($(lex_declarations));
//% end
void yyerror ($(error_declarations));
//% end

//% if lex_parameters
#define YY_CALL_LEXER() yylex ($(lex_arguments))
//% else
#ifdef YYLEX_PARAM
# define YY_CALL_LEXER() yylex ($(old_lex_arguments))
#else
# define YY_CALL_LEXER() yylex ($(lex_arguments))
#endif
//% end
#define YY_REPORT(Message) yyerror ($(error_arguments))
