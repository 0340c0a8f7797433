void $(class)::error (const syntax_error& yyproblem)
{
//% if locations
  error (yyproblem.location, yyproblem.what ());
//% else
  error (yyproblem.what ());
//% end
}
//% if lac

/// Lookahead correction: tries the reductions that a token would cause on a copy of the states,
/// and tells whether the token is then shifted.
bool $(class)::yylac (const yyentry* yytop, symbol_kind_type yytoken) const
{
  std::vector<int> yypushed;
  YYCDEBUG << "LAC: checking lookahead " << symbol_name (yytoken) << ':';
  for (int yystate = yytop->state;; yypushed.push_back (yystate))
    {
      const int yyaction = yy_action (yystate, yytoken);
      const int yyrule = yyaction - YYNSTATES;
      if (yyaction == YY_ERROR_ACTION)
        {
          YY_TRACE (" Err");
          return false;
        }
      if (yyrule <= 0)
        {
          YY_TRACE (" S" << yyaction);
          return true;
        }
      int yylength = yy_rule_length[yyrule];
      for (; yylength > 0 && !yypushed.empty (); --yylength)
        yypushed.pop_back ();
      yytop -= yylength;
      yystate = yy_goto (yypushed.empty () ? yytop->state : yypushed.back (), yyrule);
      YYCDEBUG << " R" << yyrule << " G" << yystate;
    }
}
//% end

int $(class)::context::expected_tokens (symbol_kind_type yykinds[], int yyroom) const
{
  int yycount = 0;
  YY_USE (yyparser_);
  for (int yyindex = 0; yyindex < YYNTOKENS; ++yyindex)
    {
      const symbol_kind_type yytoken = static_cast<symbol_kind_type> (yyindex);
      if (yytoken == symbol_kind::$(symbol_prefix)YYerror || yytoken == symbol_kind::$(symbol_prefix)YYUNDEF)
        continue;
//% if lac
      if (!yyparser_.yylac (yytop_, yytoken))
//% else
      if (!yy_expects (yytop_->state, yytoken))
//% end
        continue;
      if (yykinds && yycount == yyroom)
        return 0;
      if (yykinds)
        yykinds[yycount] = yytoken;
      ++yycount;
    }
  if (yykinds && yycount == 0 && yyroom > 0)
    yykinds[0] = symbol_kind::$(symbol_prefix)YYEMPTY;
  return yycount;
}
//% if !custom_errors

std::string $(class)::yymessage_for (const context& yyctx)
{
//% if simple_errors
  YY_USE (yyctx);
  return YY_("syntax error");
//% else
  symbol_kind_type yykinds[YY_MOST_NAMED] = {yyctx.token ()};
  const int yycount = yyctx.lookahead ().empty () ? 0 : 1 + yyctx.expected_tokens (yykinds + 1, YY_MOST_NAMED - 1);
  std::string yymessage;
  int yynamed = 0;
  for (const char* yyformat = yy_message_format (yycount); *yyformat; ++yyformat)
    if (yyformat[0] == '%' && yyformat[1] == 's' && yynamed < yycount)
      {
        yymessage += symbol_name (yykinds[yynamed++]);
        ++yyformat;
      }
    else
      yymessage += *yyformat;
  return yymessage;
//% end
}
//% end
