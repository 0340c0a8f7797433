//%- Part of parse(): finds a repair, reports it and goes on.
  yy_repair:
    {
      int yystep;
      if (!yyrepair.yyqueue)
        yyrepair.yyqueue = new symbol_type[YY_QUEUE_SIZE];
//% if locations
      if (!yyrepair.yyactive)
        yyrepair.yylexer_location = yyla.location;
//% end
      if (!yyla.empty () && yy_can_put_back (&yyrepair))
        yyrepair.yyqueue[yy_put_back (&yyrepair, yyla.kind ())].move (yyla);
      else if (!yyla.empty ())
        yydestroy ("Error: discarding", yyla.kind (), yyla);
      yyla.clear ();

      yy_begin_repair (&yyrepair, &yystack_[0].state, sizeof (yyentry));
      while ((yystep = yy_find_repair (&yyrepair)) == YY_WANTS_TOKEN
             || (yystep == YY_WANTS_BLOCK && yyrepair.yygrow ()))
        {
          if (yystep != YY_WANTS_TOKEN)
            continue;
          YY_TRACE ("Repair: reading ahead");
//% if locations
          yyla.location = yyrepair.yylexer_location;
//% end
#if YY_EXCEPTIONS
          try
#endif
          {
          YY_READ ();
          }
#if YY_EXCEPTIONS
          catch (const syntax_error& yyproblem)
          {
            YY_TRACE ("Caught exception: " << yyproblem.what ());
            error (yyproblem);
            yyla.clear ();
          }
#endif
          if (yyla.empty ())
            yyla.kind_ = symbol_kind::$(symbol_prefix)YYerror;
//% if locations
          yyrepair.yylexer_location = yyla.location;
//% end
          yyrepair.yyqueue[yy_enqueue (&yyrepair, yyla.kind ())].move (yyla);
        }
      if (yystep == YY_WANTS_BLOCK)
        yystep = yy_settle (&yyrepair);
      if (yystep == YY_FOUND)
        yy_word_repair (&yyrepair);

      // The report sees the offending token as the lookahead.
      yyla.move (yyrepair.yyqueue[yy_dequeue (&yyrepair)]);
      if (!yyrepair.yysilent)
        {
          context yyctx (*this, &yystack_[0], yyla);
          yyctx.yyrepair_ = yystep == YY_FOUND ? yyrepair.yymessage : nullptr;
          ++yynerrs_;
//% if custom_errors
          report_syntax_error (yyctx);
//% else
          error ($(lookahead_location)yyctx.repair () ? std::string (yyctx.repair ()) : yymessage_for (yyctx));
//% end
        }
      yyrepair.yysilent = 0;

      if (yystep == YY_FOUND)
        yyrepair.yyqueue[yy_put_back (&yyrepair, yyla.kind ())].move (yyla);
      else
        {
          yystep = yy_fallback (&yyrepair, yyla.kind (), static_cast<ptrdiff_t> (yystack_.size ()));
//% if locations
          yyerror_range[1].location = yyla.location;
//% end
          if (yystep == YY_USE_ERROR_RULE)
            goto yy_recover;
          if (yystep == YY_GIVE_UP)
            goto yy_abort;
          if (yystep == YY_SKIP_TOKEN)
            {
              yydestroy ("Error: discarding", yyla.kind (), yyla);
              yyla.clear ();
            }
          for (; yystep > 0; --yystep, yystack_.pop ())
            yydestroy ("Error: popping", yystack_[0].kind (), yystack_[0]);
        }
      YY_LAC_DISCARD ("repair");
      goto yy_resume;
    }
