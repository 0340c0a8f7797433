/* What the actions of a C parser use. */

#if WITH_PURE && WITH_LOCATIONS
#define LEX_PARAMETERS YYSTYPE *value, YYLTYPE *location AND_PARAMETER(int parameter)
#elif WITH_PURE
#define LEX_PARAMETERS YYSTYPE *value AND_PARAMETER(int parameter)
#elif WITH_PARAMETER
#define LEX_PARAMETERS int parameter
#else
#define LEX_PARAMETERS void
#endif

#define ERROR_HAS_LOCATION (WITH_LOCATIONS && (WITH_FULLY_PURE || (WITH_PURE && WITH_PARAMETER)))
#if ERROR_HAS_LOCATION
#define ERROR_PARAMETERS const YYLTYPE *location AND_PARAMETER(int parameter), const char *message
#elif WITH_PARAMETER
#define ERROR_PARAMETERS int parameter, const char *message
#else
#define ERROR_PARAMETERS const char *message
#endif

int yylex(LEX_PARAMETERS);
void yyerror(ERROR_PARAMETERS);
int random_token(YYSTYPE *value);

#define ACTION(name)                                                                        \
  fprintf(stderr, "\naction %s yychar=%d yynerrs=%d recovering=%d", name, yychar, yynerrs, \
          YYRECOVERING());                                                                  \
  CHECK_PARAMETER();                                                                        \
  if (--run.fuel < 0) YYABORT

#define BACK_UP()                            \
  do {                                       \
    YYSTYPE value;                           \
    const int token = random_token(&value);  \
    YYBACKUP(token, value);                  \
  } while (0)

#define PRINT(stream, text, value) fprintf(stream, "%s%ld", text, (long)(value))
