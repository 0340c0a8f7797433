/* The lexer, error reports and `main` of a C parser. */

#define NAMED(kind) return kind
#define LITERAL NAMED
#define TYPED_NAMED(kind, type)             \
  {                                         \
    const type typed = (type)fresh_value(); \
    memcpy(value, &typed, sizeof typed);    \
    return kind;                            \
  }
#define TYPED_LITERAL TYPED_NAMED

static int make_token(int token, YYSTYPE *value) {
  memset(value, 0, sizeof *value);
  switch (token) {
    TOKEN_CASES
    case RETURN_YYERROR: return YYerror;
    case RETURN_YYUNDEF: return YYUNDEF;
    case RETURN_UNKNOWN: return 1;
    case RETURN_HUGE: return 1 << 30;
    case RETURN_NEGATIVE: return -7;
    default: return END_OF_INPUT;
  }
}

int random_token(YYSTYPE *value) { return make_token((int)(run.random >> 8) % TOKEN_COUNT, value); }

int yylex(LEX_PARAMETERS) {
  const int token = next_token();
  CHECK_PARAMETER();
#if WITH_PURE
  LOCATE(*location);
  return make_token(token, value);
#else
  LOCATE(yylloc);
  return make_token(token, &yylval);
#endif
}

void yyerror(ERROR_PARAMETERS) {
  CHECK_PARAMETER();
  note("yyerror");
  mark(message);
#if ERROR_HAS_LOCATION
  PLACE(*location);
#elif !WITH_PURE
  PLACE(yylloc);
#endif
}

#if WITH_CUSTOM_ERROR
static int yyreport_syntax_error(const yypcontext_t *context AND_PARAMETER(int parameter)) {
  yysymbol_kind_t expected[TOKEN_COUNT + 1];
  const yysymbol_kind_t token = yypcontext_token(context);
  CHECK_PARAMETER();
  /* These come first because they may trace. */
  const int total = yypcontext_expected_tokens(context, NULL, 0);
  const int if_few = yypcontext_expected_tokens(context, expected, 1);
  const int count = yypcontext_expected_tokens(context, expected, TOKEN_COUNT + 1);
  fprintf(stderr, "\nreport %d %d", total, if_few);
  mark(token == YYSYMBOL_YYEMPTY ? "nothing" : yysymbol_name(token));
  PLACE(*yypcontext_location(context));
  for (int i = 0; i < count; ++i) mark(yysymbol_name(expected[i]));
  return 0;
}
#endif

#if WITH_PARAMETER
#define ONLY_PARAMETER PARAMETER
#else
#define ONLY_PARAMETER
#endif

#if WITH_PUSH
/* One state serves all runs: a finished parse leaves it ready for the next. */
static yypstate *state;

static int push_next_token(void) {
#if WITH_PURE && WITH_LOCATIONS
  YYSTYPE value;
  YYLTYPE location;
  const int kind = yylex(&value, &location AND_PARAMETER(PARAMETER));
  return yypush_parse(state, kind, &value, &location AND_PARAMETER(PARAMETER));
#elif WITH_PURE
  YYSTYPE value;
  const int kind = yylex(&value AND_PARAMETER(PARAMETER));
  return yypush_parse(state, kind, &value AND_PARAMETER(PARAMETER));
#else
  yychar = yylex(ONLY_PARAMETER);
  return yypush_parse(state AND_PARAMETER(PARAMETER));
#endif
}

static int parse(void) {
  int status;
  if (!state) state = yypstate_new();
  do status = push_next_token();
  while (status == YYPUSH_MORE);
  return status;
}
#else
static int parse(void) { return yyparse(ONLY_PARAMETER); }
#endif

int main(void) {
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
#if WITH_TRACE
  yydebug = 1;
#endif
  while (start_run()) {
#if !WITH_PURE
    LOCATE(yylloc);
    yynerrs = 0;
#endif
    const int status = parse();
    fprintf(stderr, "\nstatus %d", status);
#if !WITH_PURE
    fprintf(stderr, " yynerrs=%d", yynerrs);
#endif
  }
#if WITH_PUSH
  yypstate_delete(state);
#endif
  return 0;
}
