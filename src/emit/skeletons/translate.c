$(translate_table)

/* The symbol for any number that a lexer may return. */
static YY_INLINE int
yy_translate (int yycode)
{
  if (!YY_RARELY (YY_CAST (unsigned, yycode) >= $(translate_size)u))
    return yytranslate[yycode];
//% if large_codes
  switch (yycode)
    {
$(large_code_cases)
    default: break;
    }
//% end
  return yycode < 0 ? 0 : 2;
}
