//%- A user's own yytnamerr may call yystrlen and yystpcpy.
#ifndef yystrlen
static YY_INLINE YYPTRDIFF_T
yystrlen (const char *yystring)
{
  YYPTRDIFF_T yylength = 0;
  while (yystring[yylength])
    ++yylength;
  return yylength;
}
#endif

#ifndef yystpcpy
static YY_INLINE char *
yystpcpy (char *yyto, const char *yyfrom)
{
  while ((*yyto = *yyfrom++) != '\0')
    ++yyto;
  return yyto;
}
#endif

/* Copies the name of a token to YYRESULT, unless that is null, and returns its length. */
static size_t
yy_copy_name (char *yyresult, yysymbol_kind_t yykind)
{
//% if plain_names
  const char *yyname = yysymbol_name (yykind);
  return YY_CAST (size_t, yyresult ? yystpcpy (yyresult, yyname) - yyresult : yystrlen (yyname));
//% else
#ifndef yytnamerr
# define yytnamerr yy_unquote
#endif
  return YY_CAST (size_t, yytnamerr (yyresult, yytname[yykind]));
//% end
}

//% include message_format.c

/* Lists the tokens that the message names.  Returns their number, or YYENOMEM. */
static int
yy_tokens_to_name (const yypcontext_t *yyctx, yysymbol_kind_t yykinds[])
{
  int yyexpected;
  yykinds[0] = yyctx->yytoken;
  if (yyctx->yytoken == $(symbol_prefix)YYEMPTY)
    return 0;
//% if lac
  YYDPRINTF ((stderr, "Constructing syntax error message\n"));
//% end
  yyexpected = yypcontext_expected_tokens (yyctx, yykinds + 1, YY_MOST_NAMED - 1);
//% if lac
  if (yyexpected == 0)
    YYDPRINTF ((stderr, "No expected tokens.\n"));
//% end
  return yyexpected == YYENOMEM ? yyexpected : yyexpected + 1;
}

/* Writes the message to YYRESULT, unless that is null, and returns the room that it takes. */
static size_t
yy_write_message (char *yyresult, const yysymbol_kind_t yykinds[], int yycount)
{
  const char *yyformat = yy_message_format (yycount);
  size_t yysize = 0;
  int yynamed = 0;
  do
    {
      if (yyformat[0] == '%' && yyformat[1] == 's' && yynamed < yycount)
        {
          yysize += yy_copy_name (yyresult ? yyresult + yysize : yyresult, yykinds[yynamed++]);
          ++yyformat;
        }
      else if (yyresult)
        yyresult[yysize++] = *yyformat;
      else
        ++yysize;
    }
  while (*yyformat++);
  return yysize;
}
