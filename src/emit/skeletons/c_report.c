//%- Part of the driver: reports the syntax error at yytoken.
#if YY_VERBOSE
      yypcontext_t yyctx;
//% if !custom_errors
      yysymbol_kind_t yykinds[YY_MOST_NAMED];
      char yybuffer[256];
      char *yymessage = YY_NULLPTR;
      int yycount;
//% end
      yyctx.yyssp = yyssp;
      yyctx.yytoken = yytoken;
//% if locations
      yyctx.yylloc = &yylloc;
//% end
//% if repair
      yyctx.yyrepair = yystep == YY_FOUND ? yyrepair.yymessage : YY_CAST (const char *, YY_NULLPTR);
//% end
      ++yynerrs;
//% if custom_errors
      if (yyreport_syntax_error (&yyctx$(more_arguments)) == 2)
        goto yy_exhausted;
//% else
      yycount = yy_tokens_to_name (&yyctx, yykinds);
      if (yycount != YYENOMEM)
        {
          size_t yysize = yy_write_message (YY_NULLPTR, yykinds, yycount);
          yymessage = yybuffer;
          if (yysize > sizeof yybuffer)
            yymessage = YY_CAST (char *, YYMALLOC (YY_CAST (YYSIZE_T, yysize)));
        }
      if (!yymessage)
        {
          YY_REPORT (YY_("syntax error"));
          goto yy_exhausted;
        }
      yy_write_message (yymessage, yykinds, yycount);
      YY_REPORT (yymessage);
      if (yymessage != yybuffer)
        YYFREE (yymessage);
//% end
#else
      ++yynerrs;
      YY_REPORT (YY_("syntax error"));
#endif
