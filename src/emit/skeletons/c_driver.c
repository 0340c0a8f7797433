//%- The one loop of pull and push parsers.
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
/* What actions can do. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YY_NO_TOKEN)
#define YYRECOVERING() (!!yyerrstatus)
#define YYACCEPT goto yy_accept
#define YYABORT goto yy_abort
#define YYERROR goto yy_raise
#define YYNOMEM goto yy_exhausted
#define YYBACKUP(Token, Value) \
  do \
    { \
      if (yychar != YY_NO_TOKEN) \
        { \
          YY_REPORT (YY_("syntax error: cannot back up")); \
          YYERROR; \
        } \
      yychar = (Token); \
      yylval = (Value); \
      YYPOPSTACK (yylen); \
      yystate = *yyssp; \
      YY_LAC_DISCARD ("YYBACKUP"); \
      goto yy_decide; \
    } \
  while (0)

//% if push
#define YY_STACK (yyps->yystack)
//% else
#define YY_STACK yystack
//% end
//% if tree
#define YY_TREE_STEP(Add, What) \
  if (!Add (YY_STACK.yysyntax, yyssp - YY_STACK.yystates, What)) \
    { \
      yylen = 0; \
      goto yy_exhausted; \
    }
//% end
//% if locations
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
//% else
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count))
//% end
#define YY_POINT_INTO_STACK(Depth) \
  (yyssp = YY_STACK.yystates + (Depth), \
   yyvsp = YY_STACK.yyvalues + (Depth), \
//% if locations
   yylsp = YY_STACK.yylocations + (Depth), \
//% end
   yylimit = YY_STACK.yystates + YY_STACK.yycapacity - 1)

#if $(API_PREFIX)DEBUG
# define YY_TRACING yydebug
#else
# define YY_TRACING 0
#endif
#define YY_SMALL_VALUES (sizeof (yy_value_t) <= 2 * sizeof (void *))
#define YY_STATE_BELOW (yyssp[-1])
#define YY_BEGIN_RULE(Length) yylen = (Length); if (YY_LEAN) yyval = yyvsp[1 - (Length)]
#define YY_BEGIN_EMPTY_RULE() yylen = 0; if (YY_LEAN) yyval = YY_NO_VALUE
//% include shortcuts.h
//% if direct
//% include c_direct.h
//% end

/* Returns 0 if the input is accepted, 1 if it is not, and 2 if memory ran out. */
//% if push
int
yypush_parse (yypstate *yyps$(pushed_declarations)$(more_declarations))
//% else
//% if parse_parameters
int
yyparse ($(parse_declarations))
//% else
#ifdef YYPARSE_PARAM
int
yyparse (void *YYPARSE_PARAM)
#else
int
yyparse (void)
#endif
//% end
//% end
{
//% if pure
  int yychar = YY_NO_TOKEN;
  YYSTYPE yylval = YY_NO_VALUE;
//% if locations
  YYLTYPE yylloc = yy_first_location;
//% end
  int yynerrs = 0;
//% end
//% if push
//% if !pure
  int yypushed_char = yychar;
  YYSTYPE yypushed_value = yylval;
  YYSTYPE const *yypushed_val = &yypushed_value;
//% if locations
  YYLTYPE yypushed_location = yylloc;
  YYLTYPE *yypushed_loc = &yypushed_location;
//% end
//% end
  int yyhas_pushed_token = 1;
//% else
  yy_stack_t yystack;
//% end
  /* The top of each array of the stack, and the last entry for states. */
  yy_state_t *yyssp;
  YYSTYPE *yyvsp;
//% if locations
  YYLTYPE *yylsp;
//% end
  yy_state_t *yylimit;

  int yystate = 0;
  yysymbol_kind_t yytoken = $(symbol_prefix)YYEMPTY;
  int yyaction = 0;
  /* The rule being reduced, its length, and its result. */
  int yyrule = 0;
  int yylen = 0;
  YYSTYPE yyval = YY_NO_VALUE;
  int yygoto_column = 0;
//% if locations
  YYLTYPE yyloc = YY_NO_LOCATION;
  /* Entries 1 and 2 are the ends of the text that the error token stands for. */
  YYLTYPE yyerror_range[3];
//% end
  /* The number of tokens to shift before errors are reported again. */
  int yyerrstatus = 0;
//% if lac
  int yylac_established = 0;
  int yychecked_char = YY_NO_TOKEN;
//% end
  int yyresult;
//% if repair
//% include c_repair_locals.c
//% end

//% if locations
  yyerror_range[1] = yyloc;
//% end
//% if push
  yychar = YY_NO_TOKEN;
  if (!yyps->yynew)
    {
      YY_POINT_INTO_STACK (yyps->yydepth);
      yystate = *yyssp;
      yyerrstatus = yyps->yyerrstatus;
//% if pure
      yynerrs = yyps->yynerrs;
//% end
//% if lac
      yylac_established = yyps->yylac_established;
//% end
      goto yy_decide;
    }
  yypstate_clear (yyps);
  yyps->yynew = 0;
//% else
#if YY_OBJECTS
  auto yyrelease = [&] { YY_STACK_RELEASE (&yystack); };
  const yy_finally<decltype (yyrelease)> yyon_exit = {yyrelease};
#endif
  yy_stack_init (&yystack);
  yychar = YY_NO_TOKEN;
//% if !parse_parameters
#ifdef YYPARSE_PARAM
  YY_USE (YYPARSE_PARAM);
#endif
//% end
//% end
  yynerrs = 0;
#ifndef yyoverflow
  if (YY_CAST (YYPTRDIFF_T, YYMAXDEPTH) > 1 && YY_CAST (YYPTRDIFF_T, YYMAXDEPTH) < YYINITDEPTH)
    YY_STACK.yycapacity = YY_CAST (YYPTRDIFF_T, YYMAXDEPTH);
#endif
  YY_POINT_INTO_STACK (0);
  YYDPRINTF ((stderr, "Starting parse\n"));
$(initial_actions)
  *yyvsp = yyval;
//% if locations
//% if push
  *yylsp = *yypushed_loc;
//% else
  *yylsp = yylloc;
//% end
//% end
  goto yy_enter;

//% if chains
yy_follow_chain:
  yystate = yy_goto_by_chain (yyssp[-1], yygoto_column, yychar == YY_NO_TOKEN ? 0 : yy_chain_class[yy_translate (yychar)]);

//% end
yy_replace_state:
  *yyssp = YY_CAST (yy_state_t, yystate);
  goto yy_decide;

yy_find_goto:
  yystate = yy_goto_by_column (yyssp[-yylen], yygoto_column);

yy_pop_rule:
  YYPOPSTACK (yylen);
  YY_SYMBOL_PRINT ("-> $$ =", YY_ACCESSING_SYMBOL (yystate), &yyval, &yyloc);
  *++yyvsp = YY_MOVED (yy_value_t, yyval);
//% if locations
  *++yylsp = yyloc;
//% end
//% if lac
  if (yychar != yychecked_char)
    YY_LAC_DISCARD ("yychar change");
//% end

yy_push_state:
  *++yyssp = YY_CAST (yy_state_t, yystate);

yy_enter:
  YYDPRINTF ((stderr, "Entering state %d\n", yystate));
  YY_STACK_PRINT (YY_STACK.yystates, yyssp);
  if (YY_RARELY (yyssp >= yylimit))
    goto yy_grow;

yy_decide:
  yyaction = yy_default_action[yystate];
  if (!yy_needs_token (yystate))
    goto yy_reduce;
  if (yychar == YY_NO_TOKEN)
    {
//% if push
      if (!yyhas_pushed_token)
        goto yy_wait;
      yyhas_pushed_token = 0;
      YYDPRINTF ((stderr, "Reading a token\n"));
      yychar = yypushed_char;
      if (yypushed_val)
        yylval = *yypushed_val;
//% if locations
      if (yypushed_loc)
        yylloc = *yypushed_loc;
//% end
//% else
      YYDPRINTF ((stderr, "Reading a token\n"));
//% if repair
//% include c_repair_read.c
//% else
      yychar = YY_CALL_LEXER ();
//% end
//% end
//% if direct
    yy_check_token:
//% end
      if (YY_RARELY (yychar < 0))
        yychar = 0;
      if (YY_RARELY (yychar == YY_ERROR_TOKEN))
        goto yy_lexical_error;
    }
  yytoken = YYTRANSLATE (yychar);
  if (yychar <= 0)
    YYDPRINTF ((stderr, "Now at end of input.\n"));
  else
    YY_SYMBOL_PRINT ("Next token is", yytoken, &yylval, &yylloc);
  yyaction = yy_row_action (yystate, yytoken);
  if (yyaction < YYNSTATES)
    {
//% if recovers
      if (YY_RARELY (yyerrstatus))
        --yyerrstatus;
//% end
//% if tree
      YY_TREE_STEP (YY_TREE_TOKEN, yytoken)
//% end
      YY_SYMBOL_PRINT ("Shifting", yytoken, &yylval, &yylloc);
      YY_LAC_DISCARD ("shift");
      yychar = YY_NO_TOKEN;
      *++yyvsp = yylval;
//% if locations
      *++yylsp = yylloc;
//% end
      yystate = yyaction;
      goto yy_push_state;
    }
//% if lac
  if (!yylac_established)
    {
      YYDPRINTF ((stderr, "LAC: initial context established for %s\n", yysymbol_name (yytoken)));
      yylac_established = 1;
      yychecked_char = yychar;
      yylen = 0;
      yyresult = yy_lac (yyssp, yytoken);
      if (yyresult == YYENOMEM)
        goto yy_exhausted;
      if (yyresult)
        goto yy_syntax_error;
    }
//% end

yy_reduce:
  yyrule = yyaction - YYNSTATES;
  if (!YY_LEAN && yyrule != 0 && yyrule != YYNRULES)
    {
      yylen = yy_rule_length[yyrule];
      if (yylen)
        yyval = yyvsp[1 - yylen];
      else
        yyval = YY_NO_VALUE;
//% if locations
      YYLLOC_DEFAULT (yyloc, (yylsp - yylen), yylen);
      yyerror_range[1] = yyloc;
//% end
#if $(API_PREFIX)DEBUG
      if (yydebug)
        {
          int yyi;
          YYFPRINTF (stderr, "Reducing stack by rule %d (line %d):\n", yyrule, yyrline[yyrule]);
          for (yyi = 1 - yylen; yyi <= 0; ++yyi)
            {
              YYFPRINTF (stderr, "   $%d", yyi + yylen);
              YY_SYMBOL_PRINT (" =", YY_ACCESSING_SYMBOL (yyssp[yyi]), yyvsp + yyi, yylsp + yyi);
            }
        }
#endif
      YY_ON_REDUCE (yyrule);
//% if tree
      YY_TREE_STEP (YY_TREE_RULE, yyrule)
//% end
    }
  switch (yyrule)
    {
    case 0:
      yylen = 0;
      goto yy_accept;
$(reduction_cases)
    default:
      goto yy_syntax_error;
    }
yy_end_rule: YY_MAYBE_UNUSED;
  /* The general way to end a rule, also right for one whose action jumped into another's. */
  yystate = yy_goto (yyssp[-yylen], yyrule);
  goto yy_pop_rule;

//% if direct
$(state_code)

yy_decide_by_table:
  yystate = *yyssp;
  goto yy_decide;

yy_odd_token:
  yystate = *yyssp;
  goto yy_check_token;

//% end
//% include c_grow.c

//% include c_recovery.c

//% if repair
//% include c_repair.c

//% end
yy_accept:
//% if repair
  yyresult = yyrepair.yyhad_error ? YYREPAIRED : 0;
//% else
  yyresult = 0;
//% end
  goto yy_finish;

yy_abort:
  yyresult = 1;
  goto yy_finish;

yy_exhausted:
  YY_REPORT (YY_("memory exhausted"));
  yyresult = 2;

yy_finish:
//% if tree
  YY_TREE_PUBLISH (YY_STACK.yysyntax, yyresult);
//% end
  if (yychar != YY_NO_TOKEN)
    YY_DISCARD ("Cleanup: discarding lookahead", YYTRANSLATE (yychar), &yylval, &yylloc);
//% if repair
  while (yyrepair.yycount)
    YY_DISCARD_QUEUED ("Cleanup: discarding lookahead");
  YY_REPAIR_RELEASE ();
//% end
  /* The symbols of a rule whose action ended the parse are that action's to free. */
  YYPOPSTACK (yylen);
  YY_STACK_PRINT (YY_STACK.yystates, yyssp);
  for (; yyssp != YY_STACK.yystates; YYPOPSTACK (1))
    YY_DISCARD ("Cleanup: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
//% if push
  yyps->yynew = 1;
  goto yy_save;

yy_wait:
  YYDPRINTF ((stderr, "Return for a new token:\n"));
  yyresult = YYPUSH_MORE;

yy_save:
  yyps->yydepth = yyssp - YY_STACK.yystates;
  yyps->yyerrstatus = yyerrstatus;
//% if pure
  yyps->yynerrs = yynerrs;
//% end
//% if lac
  yyps->yylac_established = yylac_established;
//% end
//% else
  YY_STACK_RELEASE (&yystack);
//% end
  YY_USE (yynerrs);
  /* Whether these labels are used is up to the grammar. */
  if (0)
    goto yy_raise;
  if (0)
    goto yy_find_goto;
  if (0)
    goto yy_replace_state;
//% if chains
  if (0)
    goto yy_follow_chain;
//% end
//% if direct
  if (0)
    goto yy_decide_by_table;
  if (0)
    goto yy_odd_token;
//% end
  if (0)
    goto yy_exhausted;
  return yyresult;
}
