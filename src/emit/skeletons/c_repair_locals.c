//%- Part of the driver: the variables of error repair.
  yy_repair_t yyrepair;
  yy_queued_t *yyqueue = YY_NULLPTR;
//% if locations
  /* A lexer may count on finding the location of its last token. */
  YYLTYPE yylexer_location = YY_NO_LOCATION;
//% end
#if YY_OBJECTS
  auto yyrelease_repair = [&] { YY_REPAIR_RELEASE (); };
  const yy_finally<decltype (yyrelease_repair)> yyon_exit_of_repair = {yyrelease_repair};
#endif
  yy_repair_init (&yyrepair);
