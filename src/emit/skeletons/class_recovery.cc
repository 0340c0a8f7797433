//%- Part of parse(): yacc's error recovery.
  yy_syntax_error:
    if (!yyerrstatus_)
//% if repair
      goto yy_repair;
//% else
      {
        ++yynerrs_;
//% if custom_errors
        report_syntax_error (context (*this, &yystack_[0], yyla));
//% else
        error ($(lookahead_location)yymessage_for (context (*this, &yystack_[0], yyla)));
//% end
      }
//% end
//% if locations
    yyerror_range[1].location = yyla.location;
//% end
    // Nothing was shifted since the last error, so the lookahead has to go.
    if (yyerrstatus_ == 3 && !yyla.empty ())
      {
        if (yyla.kind () == symbol_kind::$(symbol_prefix)YYEOF)
          goto yy_abort;
        yydestroy ("Error: discarding", yyla.kind (), yyla);
        yyla.clear ();
      }
    goto yy_recover;

  yy_lexical_error:
    // The lexer has reported it.
    if (!yyla.empty ())
      YY_IF_TRACING (yyprint ("Next token is", yyla.kind (), yyla));
    yyla.kind_ = symbol_kind::$(symbol_prefix)YYUNDEF;
//% if repair
    yyrepair.yysilent = !yyerrstatus_;
    if (yyrepair.yysilent)
      goto yy_repair;
//% end
//% if locations
    yyerror_range[1].location = yyla.location;
//% end
    goto yy_recover;

  yy_raise:
    // YYERROR. The symbols of the rule are its action's to free.
//% if variant
    YY_RELEASE (static_cast<symbol_kind_type> (yy_rule_lhs[yyrule]), yylhs);
    yylhs.value.yyclear ();
//% end
    YY_POP (yylen);
    yylen = -1;
    YY_IF_TRACING (yystack_.print (*yycdebug_));

  yy_recover:
    yyerrstatus_ = 3;
//% if repair
    yy_note_error (&yyrepair);
//% end
    while ((yystate = yy_action (yystack_[0].state, symbol_kind::$(symbol_prefix)YYerror)) >= YYNSTATES)
      {
        if (yystack_.size () == 1)
          goto yy_abort;
//% if locations
        yyerror_range[1].location = yystack_[0].location;
//% end
        yydestroy ("Error: popping", yystack_[0].kind (), yystack_[0]);
        yystack_.pop ();
        YY_IF_TRACING (yystack_.print (*yycdebug_));
      }
    YY_LAC_DISCARD ("error recovery");
//% if tree
    YY_TREE_STEP (YY_TREE_TOKEN, symbol_kind::$(symbol_prefix)YYerror);
//% end
    {
      yyentry yyerror_token;
//% if locations
      yyerror_range[2].location = yyla.location;
      YYLLOC_DEFAULT (yyerror_token.location, yyerror_range, 2);
//% end
      YY_IF_TRACING (yyprint ("Shifting", symbol_kind::$(symbol_prefix)YYerror, yyerror_token));
      yystack_.push (yystate, yyerror_token);
    }
    goto yy_resume;
