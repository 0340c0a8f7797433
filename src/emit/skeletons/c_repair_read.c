//%- Part of the driver: takes the next token from a repair, the queue or the lexer.
      if (YY_RARELY (yyrepair.yyactive))
        {
          int yyedit;
          while ((yyedit = yy_next_edit (&yyrepair)) == YY_DELETE)
            YY_DISCARD_QUEUED ("Repair: deleting");
          if (yyedit != YY_KEEP)
            {
              yylval = YY_NO_VALUE;
//% if locations
              yylen = 0;
              YYLLOC_DEFAULT (yylloc, yylsp, yylen);
//% end
              YY_RUN_INSERTER (yyedit, &yylloc);
              yychar = yy_insertable_codes[yyedit];
              YY_SYMBOL_PRINT ("Repair: inserting", YYTRANSLATE (yychar), &yylval, &yylloc);
            }
          else if (yyrepair.yycount)
            {
              YY_TAKE_LOOKAHEAD ();
              YYREPAIR_REFRESH ();
            }
          else
            {
              yyrepair.yyactive = 0;
//% if locations
              yylloc = yylexer_location;
//% end
            }
        }
      if (!yyrepair.yyactive)
        {
          yychar = YY_CALL_LEXER ();
          yyrepair.yyread += yychar > 0;
        }
