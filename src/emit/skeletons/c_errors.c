//% if lac
//% include c_lac.c
//% else
#define YY_LAC_DISCARD(Event) ((void) 0)
//% end

#if YY_VERBOSE || YYPUSH
/* Stores the tokens that could come next, and returns their number.  Returns 0
   if there are more than YYROOM, or YYENOMEM.  With a null YYKINDS it counts. */
YY_MAYBE_UNUSED static int
yy_expected_tokens (const yy_state_t *yytop, yysymbol_kind_t yykinds[], int yyroom)
{
  int yycount = 0;
  int yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; ++yytoken)
    {
//% if lac
      int yyverdict = yytoken == 1 || yytoken == 2 ? 1 : yy_lac (yytop, yytoken);
      if (yyverdict == YYENOMEM)
        return YYENOMEM;
      if (yyverdict)
        continue;
//% else
      if (yytoken == 1 || !yy_expects (*yytop, yytoken))
        continue;
//% end
      if (yykinds && yycount == yyroom)
        return 0;
      if (yykinds)
        yykinds[yycount] = YY_CAST (yysymbol_kind_t, yytoken);
      ++yycount;
    }
  if (yykinds && yycount == 0 && yyroom > 0)
    yykinds[0] = $(symbol_prefix)YYEMPTY;
  return yycount;
}
#endif

#if YY_VERBOSE
/* The circumstances of a syntax error. */
typedef struct yypcontext_t
{
  yy_state_t *yyssp;
  yysymbol_kind_t yytoken;
//% if locations
  YYLTYPE *yylloc;
//% end
//% if repair
  const char *yyrepair;
//% end
} yypcontext_t;
//% if repair

/* The message for the repair that is about to be made, or null if none was found. */
static YY_INLINE const char *
yypcontext_repair (const yypcontext_t *yyctx)
{
  return yyctx->yyrepair;
}
//% end

static YY_INLINE yysymbol_kind_t
yypcontext_token (const yypcontext_t *yyctx)
{
  return yyctx->yytoken;
}
//% if locations

static YY_INLINE YYLTYPE *
yypcontext_location (const yypcontext_t *yyctx)
{
  return yyctx->yylloc;
}
//% end

static YY_INLINE int
yypcontext_expected_tokens (const yypcontext_t *yyctx, yysymbol_kind_t yykinds[], int yyroom)
{
  return yy_expected_tokens (yyctx->yyssp, yykinds, yyroom);
}

//% if custom_errors
/* The grammar defines this.  A result of 2 means that memory ran out. */
static int yyreport_syntax_error (const yypcontext_t *yyctx$(more_declarations));
//% else
//% include c_messages.c
//% end
#endif
