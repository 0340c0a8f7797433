/* What a push parser keeps between tokens. */
struct yypstate
{
  yy_stack_t yystack;
  /* The index of the top of the stack. */
  YYPTRDIFF_T yydepth;
  /* Nonzero if the next token starts a parse. */
  int yynew;
  int yyerrstatus;
//% if pure
  int yynerrs;
//% end
//% if lac
  int yylac_established;
//% end
};
//% if !pure

/* An impure parser has its state in globals, so there can be only one. */
static int yypstate_allocated;
//% end

/* Abandons the parse under way, without running destructors. */
static void
yypstate_clear (yypstate *yyps)
{
  yyps->yydepth = 0;
  yyps->yynew = 1;
  yyps->yyerrstatus = 0;
//% if pure
  yyps->yynerrs = 0;
//% end
//% if lac
  yyps->yylac_established = 0;
//% end
}

yypstate *
yypstate_new (void)
{
  yypstate *yyps;
//% if !pure
  if (yypstate_allocated)
    return YY_NULLPTR;
//% end
  yyps = YY_CAST (yypstate *, YYMALLOC (sizeof *yyps));
  if (!yyps)
    return YY_NULLPTR;
//% if !pure
  yypstate_allocated = 1;
//% end
  yy_construct (yyps, 1);
  yy_stack_init (&yyps->yystack);
  yypstate_clear (yyps);
  return yyps;
}

void
yypstate_delete (yypstate *yyps)
{
  if (!yyps)
    return;
  YY_STACK_RELEASE (&yyps->yystack);
  yy_destroy (yyps, 1);
  YYFREE (yyps);
//% if !pure
  yypstate_allocated = 0;
//% end
}

/* The tokens that could be pushed next, as yypcontext_expected_tokens gives them. */
static YY_INLINE int
yypstate_expected_tokens (yypstate *yyps, yysymbol_kind_t yykinds[], int yyroom)
{
  return yy_expected_tokens (yyps->yystack.yystates + yyps->yydepth, yykinds, yyroom);
}
