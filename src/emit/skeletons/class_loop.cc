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
          YY_READ ();
//% end
          if (YY_RARELY (YY_IS_LEXICAL_ERROR (yyla.kind ())))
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
          yystack_.shift (yystate, yyla);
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
      if (!YY_LEAN && yyrule != 0 && yyrule != YYNRULES)
        {
          yylen = yy_rule_length[yyrule];
//% if !variant
          yylhs.value = yystack_[yylen ? yylen - 1 : 0].value;
//% end
//% if locations
//% if has_location_type
          yylhs.location = location_type ();
//% end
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
        }
      switch (yyrule)
        {
        case 0:
          goto yy_accept;
$(reduction_cases)
        default:
          goto yy_syntax_error;
        }
    yy_end_rule: YY_MAYBE_UNUSED;
      // The general way to end a rule, also right for one whose action jumped into another's.
      yystate = yy_goto (yystack_[yylen].state, yyrule);
      goto yy_pop_rule;
//% if chains

    yy_follow_chain:
      yystate = yy_goto_by_chain (YY_STATE_BELOW, yygoto_column, yyla.empty () ? 0 : yy_chain_class[yyla.kind ()]);
//% end

    yy_replace_state:
      yystack_[0].state = yystate;
      yylen = -1;
      goto yy_enter;

    yy_find_goto:
      yystate = yy_goto_by_column (yystack_[yylen].state, yygoto_column);

    yy_pop_rule:
      YY_IF_TRACING (yyprint ("-> $$ =", static_cast<symbol_kind_type> (yy_state_symbol[yystate]), yylhs));
      YY_REPLACE (yylen, yystate);
      goto yy_enter;
//% if direct

$(state_code)

    yy_decide_by_table:
      yystate = yystack_[0].state;
      goto yy_enter;
//% end

      // Whether these labels are used is up to the grammar.
      goto yy_replace_state;
      goto yy_find_goto;
//% if chains
      goto yy_follow_chain;
//% end
//% if direct
      goto yy_decide_by_table;
//% end
