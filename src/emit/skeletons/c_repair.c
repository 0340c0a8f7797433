//%- Part of the driver: finds a repair, reports it and goes on.
yy_repair:
  {
    int yystep;
    if (!yyqueue)
      {
        yyqueue = YY_CAST (yy_queued_t *, YYMALLOC (YY_CAST (YYSIZE_T, YY_QUEUE_SIZE * sizeof (yy_queued_t))));
        if (!yyqueue)
          goto yy_repair_exhausted;
        yy_construct (yyqueue, YY_QUEUE_SIZE);
      }
//% if locations
    if (!yyrepair.yyactive)
      yylexer_location = yylloc;
//% end
    if (yychar != YY_NO_TOKEN && yy_can_put_back (&yyrepair))
      YY_QUEUE_LOOKAHEAD (yy_put_back (&yyrepair, yy_translate (yychar)));
    else if (yychar != YY_NO_TOKEN)
      YY_DISCARD ("Error: discarding", YYTRANSLATE (yychar), &yylval, &yylloc);
    yychar = YY_NO_TOKEN;

    yy_begin_repair (&yyrepair, yyssp, sizeof *yyssp);
    while ((yystep = yy_find_repair (&yyrepair)) == YY_WANTS_TOKEN || yystep == YY_WANTS_BLOCK)
      if (yystep == YY_WANTS_TOKEN)
        {
          YYDPRINTF ((stderr, "Repair: reading ahead\n"));
//% if locations
          yylloc = yylexer_location;
//% end
          yychar = YY_CALL_LEXER ();
//% if locations
          yylexer_location = yylloc;
//% end
          if (yychar < 0)
            yychar = 0;
          YY_QUEUE_LOOKAHEAD (yy_enqueue (&yyrepair, yy_translate (yychar)));
        }
      else
        {
          void *yyblock = YYMALLOC (YY_CAST (YYSIZE_T, YY_BLOCK_SIZE (yyrepair.yycapacity)));
          if (!yyblock && !yyrepair.yyblock)
            goto yy_repair_exhausted;
          if (!yyblock)
            {
              yystep = yy_settle (&yyrepair);
              break;
            }
          if (yyrepair.yyblock)
            YYFREE (yyrepair.yyblock);
          yyrepair.yyblock = yyblock;
          yyrepair.yyroom = yyrepair.yycapacity;
        }
    if (yystep == YY_FOUND)
      yy_word_repair (&yyrepair);

    /* The report sees the offending token as the lookahead. */
    YY_TAKE_LOOKAHEAD ();
    yytoken = YYTRANSLATE (yychar);
    if (yyrepair.yysilent)
      yyrepair.yysilent = 0;
//% if !custom_errors
    else if (yystep == YY_FOUND)
      {
        ++yynerrs;
        YY_REPORT (yyrepair.yymessage);
      }
//% end
    else
    {
//% include c_report.c
    }

    if (yystep == YY_FOUND)
      YY_QUEUE_LOOKAHEAD (yy_put_back (&yyrepair, yytoken));
    else
      {
        yystep = yy_fallback (&yyrepair, yytoken, yyssp - YY_STACK.yystates + 1);
//% if locations
        yyerror_range[1] = yylloc;
//% end
        if (yystep == YY_USE_ERROR_RULE)
          goto yy_recover;
        if (yystep == YY_GIVE_UP)
          goto yy_abort;
        if (yystep == YY_SKIP_TOKEN)
          {
            YY_DISCARD ("Error: discarding", yytoken, &yylval, &yylloc);
            yychar = YY_NO_TOKEN;
          }
        for (; yystep > 0; --yystep, YYPOPSTACK (1))
          YY_DISCARD ("Error: popping", YY_ACCESSING_SYMBOL (*yyssp), yyvsp, yylsp);
      }
    YY_LAC_DISCARD ("repair");
    yystate = *yyssp;
    goto yy_decide;
  }

yy_repair_exhausted:
  ++yynerrs;
  YY_REPORT (YY_("syntax error"));
  goto yy_exhausted;
