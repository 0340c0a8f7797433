//%- Part of parse(): shifts and reductions.
      yystate = yystack_[0].state;

    yy_enter:
      YY_TRACE ("Entering state " << yystate);
      YY_IF_TRACING (yystack_.print (*yycdebug_));
      yyaction = yy_default_action[yystate];
      if (!yy_needs_token (yystate))
        goto yy_reduce;
      if (yyla.empty ())
        {
          YY_TRACE ("Reading a token");
//% if repair
//% include class_repair_read.cc
//% else
//% include class_read.cc
//% end
          if (YY_RARELY (yyla.kind () <= symbol_kind::$(symbol_prefix)YYerror && yyla.kind () != symbol_kind::$(symbol_prefix)YYEOF))
            goto yy_lexical_error;
        }
      YY_IF_TRACING (yyprint ("Next token is", yyla.kind (), yyla));
      yyaction = yy_row_action (yystate, yyla.kind ());
      if (yyaction < YYNSTATES)
        {
//% if recovers
          if (YY_RARELY (yyerrstatus_))
            --yyerrstatus_;
//% end
          YY_IF_TRACING (yyprint ("Shifting", yyla.kind (), yyla));
          YY_LAC_DISCARD ("shift");
//% if tree
          YY_TREE_STEP (YY_TREE_TOKEN, yyla.kind ());
//% end
          yystate = yyaction;
          yystack_.push (yystate, yyla);
          yyla.clear ();
          goto yy_enter;
        }
//% if lac
      if (!yylac_established)
        {
          YY_TRACE ("LAC: initial context established for " << yyla.name ());
          yylac_established = true;
          if (!yylac (&yystack_[0], yyla.kind ()))
            goto yy_syntax_error;
        }
//% end

    yy_reduce:
      yyrule = yyaction - YYNSTATES;
      if (yyrule == 0)
        goto yy_accept;
      if (yyrule == YYNRULES)
        goto yy_syntax_error;
      yylen = yy_rule_length[yyrule];
//% if !variant
      yylhs.value = yystack_[yylen ? yylen - 1 : 0].value;
//% end
//% if locations
      YYLLOC_DEFAULT (yylhs.location, (&yystack_[yylen]), yylen);
      yyerror_range[1].location = yylhs.location;
//% end
#if $(API_PREFIX)DEBUG
      YY_TRACE ("Reducing stack by rule " << yyrule << " (line " << +yyrline[yyrule] << "):");
      for (int yyi = yylen - 1; yydebug_ && yyi >= 0; --yyi)
        {
          *yycdebug_ << "   $" << yylen - yyi;
          yyprint (" =", yystack_[yyi].kind (), yystack_[yyi]);
        }
#endif
      YY_ON_REDUCE (yyrule);
//% if tree
      YY_TREE_STEP (YY_TREE_RULE, yyrule);
//% end
      switch (yyrule)
        {
$(reduction_cases)
        default:
          break;
        }
      // Reached from an action that another one may have jumped into.
      yystate = yy_goto (yystack_[yylen].state, yyrule);
      goto yy_push_result;

    yy_push_result:
      YY_IF_TRACING (yyprint ("-> $$ =", static_cast<symbol_kind_type> (yy_state_symbol[yystate]), yylhs));
      YY_POP (yylen);
      yylen = -1;
      yystack_.push (yystate, yylhs);
      goto yy_enter;
