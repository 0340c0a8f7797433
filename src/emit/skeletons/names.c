//%- yy_name, the name of a symbol in messages and traces.
//% if plain_names
//% if translates
#ifndef N_
# define N_(Message) Message
#endif
$(translatable_table)
//% end
YY_MAYBE_UNUSED static const char *const yy_names[] = {
$(plain_names)
  YY_NULLPTR
};

static YY_INLINE const char *
yy_name (int yykind)
{
//% if translates
  if (yytranslatable[yykind])
    return _(yy_names[yykind]);
//% end
  return yy_names[yykind];
}
//% end
//% if quoted_names

/* The symbols as the grammar spells them. */
YY_MAYBE_UNUSED static const char *const yytname[] = {
$(quoted_names)
  YY_NULLPTR
};
//% end
//% if !plain_names

static YY_INLINE const char *
yy_name (int yykind)
{
  return yytname[yykind];
}

/* Copies a name to YYRESULT, unless that is null, and returns its length.  An
   alias loses its quotes if it reads unambiguously without them. */
YY_MAYBE_UNUSED static size_t
yy_unquote (char *yyresult, const char *yyname)
{
  int yystrips = *yyname == '"';
  size_t yylength = 0;
  const char *yyp;
  for (yyp = yyname; yystrips && *yyp; ++yyp)
    yystrips = *yyp != '\'' && *yyp != ',' && (*yyp != '\\' || *++yyp == '\\');
  for (yyp = yyname + yystrips; *yyp && yyp[yystrips]; ++yyp, ++yylength)
    {
      if (yystrips && *yyp == '\\')
        ++yyp;
      if (yyresult)
        yyresult[yylength] = *yyp;
    }
  if (yyresult)
    yyresult[yylength] = '\0';
  return yylength;
}
//% end
