//%- Part of parse(): takes the next token from a repair, the queue or the lexer.
          if (YY_RARELY (yyrepair.yyactive))
            {
              int yyedit;
              while ((yyedit = yy_next_edit (&yyrepair)) == YY_DELETE)
                YY_DISCARD_QUEUED ("Repair: deleting");
              if (yyedit != YY_KEEP)
                {
                  symbol_type& yysym = yyla;
                  value_type& yyvalue = yysym.value;
//% if variant
                  YY_USE (yyvalue);
                  switch (yyedit)
                    {
$(default_value_cases)
                    default:
                      break;
                    }
//% else
                  yyvalue = value_type ();
//% end
//% if locations
                  int yyno_symbols = 0;
                  YYLLOC_DEFAULT (yysym.location, (&yystack_[0]), yyno_symbols);
//% end
                  switch (yyedit)
                    {
$(inserter_cases)
                    default:
                      break;
                    }
                  yyla.kind_ = static_cast<symbol_kind_type> (yyedit);
                  YY_IF_TRACING (yyprint ("Repair: inserting", yyla.kind (), yyla));
                }
              else if (yyrepair.yycount)
                {
                  yyla.move (yyrepair.yyqueue[yy_dequeue (&yyrepair)]);
                  YYREPAIR_REFRESH ();
                }
              else
                {
                  yyrepair.yyactive = 0;
//% if locations
                  yyla.location = yyrepair.yylexer_location;
//% end
                }
            }
          if (!yyrepair.yyactive)
          {
          // Counted first, since the lexer may throw.
          ++yyrepair.yyread;
          YY_READ ();
          yyrepair.yyread -= yyla.kind () == symbol_kind::$(symbol_prefix)YYEOF;
          }
