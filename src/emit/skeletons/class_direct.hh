#define YY_LEAVE_RULE yylen = -1
#define YY_LOOKAHEAD static_cast<int> (yyla.kind ())
#define YY_LOOK() \
  if (yyla.empty ()) \
    { \
      YY_READ (); \
      if (YY_RARELY (YY_IS_LEXICAL_ERROR (yyla.kind ()))) \
        goto yy_lexical_error; \
    }
#define YY_ARRIVE(State) yystack_[0].state = (State)
#define YY_SHIFT(State) \
//% if recovers
  yyerrstatus_ -= yyerrstatus_ != 0; \
//% end
//% if tree
  YY_TREE_STEP (YY_TREE_TOKEN, yyla.kind ()); \
//% end
  YY_LAC_DISCARD ("shift"); \
  yystack_.shift (State, yyla)
#define YY_SHIFT_AS(Label) \
  if (!YY_MAY_PASS) \
    goto yy_decide_by_table; \
  YY_SHIFT (0); \
  goto Label
#define YY_FINISH_RULE(MayBeEmpty) \
  if (YY_TRACING) \
    goto yy_end_rule; \
  YY_REPLACE (yylen, 0)
