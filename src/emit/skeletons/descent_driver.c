//%- The recursive-descent parser: its state, its moves, and a function for each nonterminal.
//% if pure
//% if locations
static yy_location_t yy_first_location YY_FIRST_LOCATION;

//% end
//% else
/* The lookahead token, or YYEMPTY, and what the lexer said of it. */
int yychar;
YYSTYPE yylval;
//% if locations
YYLTYPE yylloc YY_FIRST_LOCATION;
//% end
/* The number of syntax errors so far. */
int yynerrs;

//% end
typedef struct
{
  yy_stack_t yystack;
  YYPTRDIFF_T yytop;
  long yynesting;
  /* The length and the result of the rule whose action is running. */
  int yylen;
  YYSTYPE yyresult;
//% if locations
  YYLTYPE yyextent;
//% end
  /* The number of the lookahead, and for each nonterminal the last one that could have started it. */
  unsigned long yyposition;
  unsigned long yypassed[YYNNTS];
//% if pure
  int yylookahead;
  YYSTYPE yyvalue;
//% if locations
  YYLTYPE yylocation;
//% end
  int yyerror_count;
//% end
} yy_descent_t;

//% if pure
#undef yynerrs
#define yynerrs (yyp->yyerror_count)
#define yychar (yyp->yylookahead)
#define yylval (yyp->yyvalue)
//% if locations
#define yylloc (yyp->yylocation)
//% end
//% end
#define YY_VALUE(Offset) (yyp->yystack.yyvalues[yyp->yytop + (Offset)])
//% if locations
#define YY_LOCATION(Offset) (yyp->yystack.yylocations[yyp->yytop + (Offset)])
//% end
#define YY_PARAMETERS yy_descent_t *yyp$(more_declarations)
#define YY_ARGUMENTS yyp$(more_arguments)

/* Every move returns this, or else the result of the whole parse. */
#define YY_GO_ON (-32767)

static int
yy_give_up (YY_PARAMETERS, const char *yymessage)
{
  YY_USE (yyp);
$(use_parse_parameters)
  YY_REPORT (yymessage);
  return 2;
}

/* The symbol of the lookahead, which is read only now that it is needed. */
static int
yy_peek (YY_PARAMETERS)
{
  YY_USE (yyp);
$(use_parse_parameters)
  if (yychar == YY_NO_TOKEN)
    {
      yychar = YY_CALL_LEXER ();
      if (yychar < 0)
        yychar = 0;
      YY_SYMBOL_PRINT ("Next token is", YYTRANSLATE (yychar), &yylval, &yylloc);
    }
  return yy_translate (yychar);
}

/* Reports that the lookahead neither is nor starts YYWANTED. */
static int
yy_fail (YY_PARAMETERS, int yywanted)
{
//% if pure
//% if locations
//%- The error context has a member of this name.
#undef yylloc
  YYLTYPE yylloc = yyp->yylocation;
//% end
//% end
  yy_state_t yyssp[YYNTOKENS];
  yysymbol_kind_t yytoken = YYTRANSLATE (yychar);
  int yyi;
  int yyj;
  YY_USE (yytoken);
  /* The lexer has reported this one. */
  if (yychar == YY_ERROR_TOKEN)
    return 1;
  for (yyj = 0; yyj < YYNTOKENS; ++yyj)
    yyssp[yyj] = yyj == yywanted;
  for (yyi = 0; yyi < YYNNTS; ++yyi)
    if (yyp->yypassed[yyi] == yyp->yyposition || YYNTOKENS + yyi == yywanted)
      for (yyj = 0; yyj < YYNTOKENS; ++yyj)
        if (yy_first[yyi * YY_FIRST_BYTES + yyj / 8] >> yyj % 8 & 1)
          yyssp[yyj] = 1;
  YY_USE (yyssp);
  {
//% include c_report.c
  }
  return 1;
#if YY_VERBOSE
yy_exhausted:
  return yy_give_up (YY_ARGUMENTS, YY_("memory exhausted"));
#endif
//% if pure
//% if locations
  YY_USE (yylloc);
#define yylloc (yyp->yylocation)
//% end
//% end
}

/* Makes room for one more entry.  False if memory ran out. */
static int
yy_reserve (YY_PARAMETERS)
{
  YYPTRDIFF_T yycapacity = 2 * yyp->yystack.yycapacity;
  void *yyblock;
$(use_parse_parameters)
  if (yyp->yytop + 1 >= YY_CAST (YYPTRDIFF_T, YYMAXDEPTH))
    return 0;
  if (yyp->yytop + 1 < yyp->yystack.yycapacity)
    return 1;
  yyblock = YY_STACK_ALLOCATE (YY_PADDED (yycapacity) * YY_ENTRY_SIZE);
  if (!yyblock)
    return 0;
  yyblock = yy_stack_move (&yyp->yystack, yyp->yytop + 1, yyblock, yycapacity);
  if (yyblock)
    YY_STACK_FREE (yyblock);
  return 1;
}

static int
yy_match (YY_PARAMETERS, int yytoken)
{
  if (yy_peek (YY_ARGUMENTS) != yytoken)
    return yy_fail (YY_ARGUMENTS, yytoken);
//% if tree
  if (!yy_reserve (YY_ARGUMENTS) || !YY_TREE_TOKEN (yyp->yystack.yysyntax, yyp->yytop, yytoken))
//% else
  if (!yy_reserve (YY_ARGUMENTS))
//% end
    return yy_give_up (YY_ARGUMENTS, YY_("memory exhausted"));
  YY_SYMBOL_PRINT ("Matching", YYTRANSLATE (yychar), &yylval, &yylloc);
  yyp->yystack.yystates[++yyp->yytop] = YY_CAST (yy_state_t, yytoken);
  YY_VALUE (0) = yylval;
//% if locations
  YY_LOCATION (0) = yylloc;
//% end
  yychar = YY_NO_TOKEN;
  ++yyp->yyposition;
  return YY_GO_ON;
}

/* Gives a complete rule its default result, for its action to change. */
static int
yy_complete (YY_PARAMETERS, int yyrule)
{
  int yylen = yy_rule_length[yyrule];
//% if tree
  if (!yy_reserve (YY_ARGUMENTS) || !YY_TREE_RULE (yyp->yystack.yysyntax, yyp->yytop, yyrule))
//% else
  if (!yy_reserve (YY_ARGUMENTS))
//% end
    return yy_give_up (YY_ARGUMENTS, YY_("memory exhausted"));
  yyp->yylen = yylen;
  if (yylen)
    yyp->yyresult = YY_VALUE (1 - yylen);
  else
    yyp->yyresult = YY_NO_VALUE;
//% if locations
  YYLLOC_DEFAULT (yyp->yyextent, (&YY_LOCATION (-yylen)), yylen);
//% end
  YY_ON_REDUCE (yyrule);
  return YY_GO_ON;
}

/* Replaces the symbols of the rule by its result. */
static void
yy_reduce (yy_descent_t *yyp, int yyrule)
{
  yyp->yytop += 1 - yyp->yylen;
  yyp->yylen = 0;
  yyp->yystack.yystates[yyp->yytop] = YY_CAST (yy_state_t, yy_rule_lhs[yyrule]);
  YY_VALUE (0) = YY_MOVED (yy_value_t, yyp->yyresult);
//% if locations
  YY_LOCATION (0) = yyp->yyextent;
//% end
}

/* The moves of the functions below. */
#define YY_TRY(Move) \
  do \
    { \
      int yystatus = (Move); \
      if (yystatus != YY_GO_ON) \
        return yystatus; \
    } \
  while (0)
#define YY_PEEK() yy_peek (YY_ARGUMENTS)
#define YY_PREDICT(Rule) \
  do \
    { \
      YYDPRINTF ((stderr, "Predicting %s\n", yyrule_text (Rule))); \
      YY_ON_PREDICT (Rule); \
    } \
  while (0)
#define YY_MATCH(Token) YY_TRY (yy_match (YY_ARGUMENTS, Token))
#define YY_CALL(Function) \
  do \
    { \
      if (++yyp->yynesting > YYMAXNESTING) \
        return yy_give_up (YY_ARGUMENTS, YY_("nesting too deep")); \
      YY_TRY (Function (YY_ARGUMENTS)); \
      --yyp->yynesting; \
    } \
  while (0)
#define YY_COMPLETE(Rule) YY_TRY (yy_complete (YY_ARGUMENTS, Rule))
#define YY_REDUCE(Rule) yy_reduce (yyp, Rule)
#define YY_FAIL(Nonterminal) return yy_fail (YY_ARGUMENTS, Nonterminal)
/* Notes, for an error message, that the lookahead could also have started a nonterminal. */
#define YY_PASS_OVER(Nonterminal) (yyp->yypassed[YY_CAST (int, Nonterminal) - YYNTOKENS] = yyp->yyposition)
/* A rule that ends with its own nonterminal loops instead of calling, so that a list may have any
   length.  The rules that wait are completed afterwards, the last one first. */
#define YY_REPEAT(Rule) \
  yyp->yystack.yystates[yyp->yytop] = YY_CAST (yy_state_t, YY_SYMBOL_COUNT + (Rule)); \
  ++yywaiting; \
  goto yy_repeat
#define YY_WAITING_RULE() (yyp->yystack.yystates[yyp->yytop - 1] - YY_SYMBOL_COUNT)

/* What actions can do. */
#define yyclearin (yychar = YY_NO_TOKEN)
#define YYACCEPT return 0
#define YYABORT return 1
#define YYERROR return (++yynerrs, 1)
#define YYNOMEM return yy_give_up (YY_ARGUMENTS, YY_("memory exhausted"))

$(descent_functions)

static int
yy_descend (YY_PARAMETERS)
{
$(initial_actions)
//% if locations
  YY_LOCATION (0) = yylloc;
//% end
  YY_CALL ($(start_function));
  YY_MATCH (0);
  return 0;
}

/* Returns 0 if the input is accepted, 1 if it is not, and 2 if it nests too deeply or memory ran out. */
int
yyparse ($(parse_declarations))
{
  yy_descent_t yyparser;
  yy_descent_t *yyp = &yyparser;
  int yyresult;
  int yyi;
#if YY_OBJECTS
  auto yyrelease = [&] { YY_STACK_RELEASE (&yyp->yystack); };
  const yy_finally<decltype (yyrelease)> yyon_exit = {yyrelease};
#endif
  yy_stack_init (&yyp->yystack);
  yyp->yytop = yyp->yynesting = yyp->yylen = 0;
  yyp->yyposition = 1;
  for (yyi = 0; yyi < YYNNTS; ++yyi)
    yyp->yypassed[yyi] = 0;
  YY_VALUE (0) = YY_NO_VALUE;
//% if locations
  yyp->yyextent = YY_NO_LOCATION;
//% end
//% if pure
  yylval = YY_NO_VALUE;
//% if locations
  yylloc = yy_first_location;
//% end
//% end
  yychar = YY_NO_TOKEN;
  yynerrs = 0;

  yyresult = yy_descend (YY_ARGUMENTS);

  if (yychar != YY_NO_TOKEN)
    YY_DISCARD ("Cleanup: discarding lookahead", YYTRANSLATE (yychar), &yylval, &yylloc);
  /* The symbols of a rule whose action ended the parse are that action's to free. */
  yyp->yytop -= yyp->yylen;
  YY_STACK_PRINT (yyp->yystack.yystates, yyp->yystack.yystates + yyp->yytop);
  for (; yyp->yytop > 0; --yyp->yytop)
    YY_DISCARD ("Cleanup: popping", YY_ACCESSING_SYMBOL (yyp->yystack.yystates[yyp->yytop]), &YY_VALUE (0), &YY_LOCATION (0));
//% if tree
  YY_TREE_PUBLISH (yyp->yystack.yysyntax, yyresult);
//% end
  YY_STACK_RELEASE (&yyp->yystack);
  return yyresult;
}
//% if pure

#undef yynerrs
#undef yychar
#undef yylval
#undef yylloc
//% end
