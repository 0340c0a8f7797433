#define YY_LEAVE_RULE
#define YY_LOOKAHEAD yychar
/* One test catches the end of input, negative numbers and the error token. */
#define YY_LOOK() \
  if (yychar == YY_NO_TOKEN && YY_RARELY (((yychar = YY_CALL_LEXER ()) & ~YY_ERROR_TOKEN) <= 0)) \
    goto yy_odd_token
#define YY_ARRIVE(State) *yyssp = (State)
#define YY_PUSH_TOKEN() \
//% if recovers
  yyerrstatus -= yyerrstatus != 0; \
//% end
  YY_LAC_DISCARD ("shift"); \
  *++yyvsp = yylval; \
//% if locations
  *++yylsp = yylloc; \
//% end
  ++yyssp; \
  yychar = YY_NO_TOKEN
#define YY_SHIFT(State) \
//% if tree
  YY_TREE_STEP (YY_TREE_TOKEN, yy_state_symbol[State]) \
//% end
  yyssp[1] = (State); \
  YY_PUSH_TOKEN (); \
  if (YY_RARELY (yyssp >= yylimit)) \
    goto yy_grow
#define YY_SHIFT_AS(Label) \
  if (!YY_MAY_PASS || YY_RARELY (yyssp + 1 >= yylimit)) \
    goto yy_decide_by_table; \
  YY_PUSH_TOKEN (); \
  goto Label
#define YY_FINISH_RULE(MayBeEmpty) \
  if (YY_TRACING || ((MayBeEmpty) && YY_RARELY (yyssp + 1 >= yylimit))) \
    goto yy_end_rule; \
  YYPOPSTACK (yylen - 1); \
//% if lac
  yylac_established &= yychar == yychecked_char; \
//% end
//% if locations
  *yylsp = yyloc; \
//% end
  *yyvsp = YY_MOVED (yy_value_t, yyval)
