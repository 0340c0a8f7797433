/* Lookahead correction: tries the reductions that a token would cause on a
   copy of the states.  Returns 0 if the token is then shifted, 1 if it is an
   error, or YYENOMEM. */
static int
yy_lac (const yy_state_t *yytop, int yytoken)
{
  yy_state_t yyfirst[32];
  yy_state_t *yypushed = yyfirst;
  size_t yycapacity = 32;
  size_t yycount = 0;
  int yystate = *yytop;
  int yyresult = YYENOMEM;
  YYDPRINTF ((stderr, "LAC: checking lookahead %s:", yy_name (yytoken)));
  for (;;)
    {
      int yyaction = yytoken == 2 ? YY_ERROR_ACTION : yy_action (yystate, yytoken);
      int yyrule = yyaction - YYNSTATES;
      size_t yylength;
      if (yyrule <= 0 || yyaction == YY_ERROR_ACTION)
        {
          yyresult = yyaction == YY_ERROR_ACTION;
          if (yyresult)
            YYDPRINTF ((stderr, " Err\n"));
          else
            YYDPRINTF ((stderr, " S%d\n", yyaction));
          break;
        }
      yylength = YY_CAST (size_t, yy_rule_length[yyrule]);
      yytop -= yylength > yycount ? yylength - yycount : 0;
      yycount -= yylength > yycount ? yycount : yylength;
      yystate = yy_goto (yycount ? yypushed[yycount - 1] : *yytop, yyrule);
      YYDPRINTF ((stderr, " R%d G%d", yyrule, yystate));
      if (yycount == yycapacity)
        {
          yy_state_t *yylarger = YY_NULLPTR;
          size_t yyi;
          if (yycapacity < YY_CAST (size_t, YYMAXDEPTH))
            yylarger = YY_CAST (yy_state_t *, YYMALLOC (YY_CAST (YYSIZE_T, 2 * yycapacity * sizeof (yy_state_t))));
          if (!yylarger)
            break;
          for (yyi = 0; yyi < yycount; ++yyi)
            yylarger[yyi] = yypushed[yyi];
          if (yypushed != yyfirst)
            YYFREE (yypushed);
          yypushed = yylarger;
          yycapacity *= 2;
        }
      yypushed[yycount++] = YY_CAST (yy_state_t, yystate);
    }
  if (yypushed != yyfirst)
    YYFREE (yypushed);
  return yyresult;
}

/* Each lookahead is checked once, before the first reduction that depends on it. */
#define YY_LAC_DISCARD(Event) \
  do \
    { \
      if (yylac_established) \
        YYDPRINTF ((stderr, "LAC: initial context discarded due to " Event "\n")); \
      yylac_established = 0; \
    } \
  while (0)
