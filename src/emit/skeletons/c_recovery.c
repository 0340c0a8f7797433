//%- Part of the driver: yacc's error recovery.
yy_syntax_error:
  yylen = 0;
  yytoken = yychar == YY_NO_TOKEN ? $(symbol_prefix)YYEMPTY : YYTRANSLATE (yychar);
  if (!yyerrstatus)
//% if repair
    goto yy_repair;
//% else
    {
//% include c_report.c
    }
//% end
//% if locations
  yyerror_range[1] = yylloc;
//% end
  /* Nothing was shifted since the last error, so the lookahead has to go. */
  if (yyerrstatus == 3 && yychar != YY_NO_TOKEN)
    {
      if (yychar <= 0)
        goto yy_abort;
      YY_DISCARD ("Error: discarding", yytoken, &yylval, &yylloc);
      yychar = YY_NO_TOKEN;
    }
  goto yy_recover;

yy_lexical_error:
  /* The lexer has reported it. */
  yychar = YY_INVALID_TOKEN;
//% if repair
  yyrepair.yysilent = !yyerrstatus;
  if (yyrepair.yysilent)
    goto yy_syntax_error;
//% end
//% if locations
  yyerror_range[1] = yylloc;
//% end
  goto yy_recover;

yy_raise:
  /* YYERROR.  The symbols of the rule are its action's to free. */
  ++yynerrs;
  YYPOPSTACK (yylen);
  YY_STACK_PRINT (YY_STACK.yystates, yyssp);

yy_recover:
  yylen = 0;
  yyerrstatus = 3;
//% if repair
  yy_note_error (&yyrepair);
//% end
  while ((yystate = yy_action (*yyssp, $(symbol_prefix)YYerror)) >= YYNSTATES)
    {
      if (yyssp == YY_STACK.yystates)
        goto yy_abort;
//% if locations
      yyerror_range[1] = *yylsp;
//% end
      YY_DISCARD ("Error: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
      YYPOPSTACK (1);
      YY_STACK_PRINT (YY_STACK.yystates, yyssp);
    }
  YY_LAC_DISCARD ("error recovery");
//% if tree
  YY_TREE_STEP (YY_TREE_TOKEN, $(symbol_prefix)YYerror)
//% end
  *++yyvsp = yylval;
//% if locations
  yyerror_range[0] = *yylsp++;
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT ((*yylsp), yyerror_range, 2);
//% end
  YY_SYMBOL_PRINT ("Shifting", YY_ACCESSING_SYMBOL (yystate), yyvsp, yylsp);
  goto yy_push_state;
