//%- The macros that the cases of rules and the direct code are written in, so far as they are the
//%- same for every interface. A driver defines YY_TRACING, YY_SMALL_VALUES and YY_STATE_BELOW first.
//% if locations
#define YY_LEAN 0
#define YY_MAY_PASS (!YY_WATCHED && !YY_OWN_LOCATIONS)
//% else
/* A lean parser does nothing between choosing a rule and entering its case,
   where the rule's length is a constant.  Any other shares that work. */
#define YY_LEAN (!YY_WATCHED && !$(API_PREFIX)DEBUG && YY_SMALL_VALUES)
#define YY_MAY_PASS (!YY_WATCHED)
//% end

/* A rule ends by going to a known state, or to the one in a column of the gotos. */
#define YY_END_RULE_IN(State) yystate = (State); goto yy_pop_rule
#define YY_END_RULE_BY(Column) yygoto_column = (Column); goto yy_find_goto

/* A unit rule without an action just replaces the state on top of the stack,
   unless a trace, a hook or the user's way of making locations would notice. */
#define YY_PASSES (YY_MAY_PASS && !YY_TRACING)
#define YY_PASS_TO(State) if (YY_PASSES) { yystate = (State); goto yy_replace_state; }
#define YY_PASS_BY(Column) YY_PASS_TO (yy_goto_by_column (YY_STATE_BELOW, Column))
//% if chains
#define YY_PASS_ALONG(Column) if (YY_PASSES) { yygoto_column = (Column); goto yy_follow_chain; }
//% end
//% if direct

/* The states that are compiled into code.  A rule of nonterminal N ends at
   yy_end_N, which puts its result on the stack; yy_after_N then takes the goto.
   The code leaves by way of a rule, or of the tables.  While a trace is being
   printed the tables do all the work. */
#define YY_PASS_INTO(Label) if (YY_PASSES) { YY_LEAVE_RULE; goto Label; }
#define YY_GO_BY_TABLE(State) yystate = (State); goto yy_replace_state
#define YY_REDUCE_BY_TABLE(Rule) yyaction = YYNSTATES + (Rule); goto yy_reduce
#define YY_APPLY(Rule, Label) yyrule = (Rule); if (YY_LEAN) goto Label; YY_REDUCE_BY_TABLE (Rule)
#define YY_RENAME(Rule, Label) if (YY_MAY_PASS) goto Label; YY_REDUCE_BY_TABLE (Rule)
//% end
