//%- Part of the driver.
yy_grow:
  {
    YYPTRDIFF_T yyused = yyssp - YY_STACK.yystates + 1;
    yylen = 0;
#ifdef yyoverflow
    /* The user's function replaces the arrays and raises the capacity. */
    yyoverflow (YY_("memory exhausted"),
                &YY_STACK.yystates, yyused * YY_CAST (YYPTRDIFF_T, sizeof (yy_state_t)),
                &YY_STACK.yyvalues, yyused * YY_CAST (YYPTRDIFF_T, sizeof (yy_value_t)),
//% if locations
                &YY_STACK.yylocations, yyused * YY_CAST (YYPTRDIFF_T, sizeof (yy_location_t)),
//% end
                &YY_STACK.yycapacity);
    YY_POINT_INTO_STACK (yyused - 1);
    if (yyssp >= yylimit)
      goto yy_abort;
#else
    {
      YYPTRDIFF_T yyceiling = YY_CAST (YYPTRDIFF_T, YYMAXDEPTH);
      YYPTRDIFF_T yycapacity = yyused < yyceiling / 2 ? 2 * yyused : yyceiling;
      void *yyblock = YY_NULLPTR;
      if (yycapacity > yyused && YY_PADDED (yycapacity) <= YY_CAST (size_t, -1) / YY_ENTRY_SIZE)
        yyblock = YY_STACK_ALLOCATE (YY_PADDED (yycapacity) * YY_ENTRY_SIZE);
      if (!yyblock)
        goto yy_exhausted;
      yyblock = yy_stack_move (&YY_STACK, yyused, yyblock, yycapacity);
      if (yyblock)
        YY_STACK_FREE (yyblock);
      YY_POINT_INTO_STACK (yyused - 1);
    }
#endif
    YYDPRINTF ((stderr, "Stack size increased to %ld\n", YY_CAST (long, YY_STACK.yycapacity)));
    yystate = *yyssp;
    goto yy_decide;
  }
