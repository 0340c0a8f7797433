int
yypull_parse (yypstate *yyps$(more_declarations))
{
  int yystatus;
//% if pure
  YYSTYPE yylval = YY_NO_VALUE;
//% if locations
  YYLTYPE yylloc = yy_first_location;
//% end
//% end
  do
    {
//% if pure
      int yychar = YY_CALL_LEXER ();
//% else
      yychar = YY_CALL_LEXER ();
//% end
      yystatus = yypush_parse (yyps$(pushed_arguments)$(more_arguments));
    }
  while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int
yyparse ($(parse_declarations))
{
  yypstate *yyps = yypstate_new ();
  int yystatus;
  if (!yyps)
    {
//% if pure
//% if locations
      YYLTYPE yylloc = yy_first_location;
      YY_USE (yylloc);
//% end
      YY_REPORT (YY_("memory exhausted"));
//% else
      YY_REPORT (yypstate_allocated ? "cannot allocate a second impure push parser"
                                    : YY_("memory exhausted"));
//% end
      return 2;
    }
  yystatus = yypull_parse (yyps$(more_arguments));
  yypstate_delete (yyps);
  return yystatus;
}
