//%- The one table encoding, for every interface. It is C that is also C++.
#define YYFINAL $(final_state)
#define YYNNTS $(nonterminal_count)
#define YYNRULES $(rule_count)
#define YYNSTATES $(state_count)
#define YYMAXUTOK $(highest_code)

/* Symbols, rules and states are numbered as in the report that -v writes.

   An action is a number.  Below YYNSTATES it shifts to that state.  From there
   on it reduces rule (action - YYNSTATES), where rule 0 accepts and rule
   YYNRULES stands for a syntax error.

   A state has a default action, and a row with an action for each token, in
   which 0 means the default.  States with the same row share it: the row starts
   at yy_shared_actions[yy_shared_row[state] - 1].  A state whose yy_shared_row
   is 0 takes its default without reading a token.
//% if own_cells

   States share rows that are merely alike, too.  The cells in which a state
   differs are at yy_own_actions[yy_own_row[state] + token], interleaved with
   those of other states; yy_own_tokens tells whether a slot is that token's.
//% end

   A nonterminal whose gotos all lead to one state has that state as its
   yy_goto_route.  Any other has YYNSTATES + column, and its goto is at
   yy_goto_targets[yy_goto_row[state] + column].  These rows are interleaved
   with no check, since a parser never asks for a goto that does not exist. */

#define YY_ERROR_ACTION (YYNSTATES + YYNRULES)

$(tables)

static YY_INLINE int
yy_needs_token (int yystate)
{
  return yy_shared_row[yystate] != 0;
}

/* The action of a state that needs a token. */
static YY_INLINE int
yy_row_action (int yystate, int yytoken)
{
//% if own_cells
  int yyslot = yy_own_row[yystate] + yytoken;
  int yyaction = yy_own_tokens[yyslot] == yytoken
    ? YY_CAST (int, yy_own_actions[yyslot])
    : YY_CAST (int, yy_shared_actions[yy_shared_row[yystate] - 1 + yytoken]);
//% else
  int yyaction = yy_shared_actions[yy_shared_row[yystate] - 1 + yytoken];
//% end
  return yyaction ? yyaction : yy_default_action[yystate];
}

/* The action of any state. */
static YY_INLINE int
yy_action (int yystate, int yytoken)
{
  return yy_needs_token (yystate) ? yy_row_action (yystate, yytoken) : yy_default_action[yystate];
}

/* True if the state has an action meant for this token, rather than a default. */
static YY_INLINE int
yy_expects (int yystate, int yytoken)
{
  int yyaction = yy_action (yystate, yytoken);
  return yyaction != yy_default_action[yystate] && yyaction != YY_ERROR_ACTION;
}

static YY_INLINE int
yy_goto_by_column (int yystate, int yygoto_column)
{
  return yy_goto_targets[yy_goto_row[yystate] + yygoto_column];
}

/* The state that follows a state once a rule has been reduced on top of it. */
static YY_INLINE int
yy_goto (int yystate, int yyrule)
{
  int yyroute = yy_goto_route[yy_rule_lhs[yyrule] - $(token_count)];
  return yyroute < YYNSTATES ? yyroute : yy_goto_by_column (yystate, yyroute - YYNSTATES);
}
//% if chains

/* The state in which a chain of unit rules without actions ends.  The chain's
   own column in the row of the state below it points into yy_chain_ends, which
   has the goto column for each class of lookahead, or for none. */
static YY_INLINE int
yy_goto_by_chain (int yystate, int yygoto_column, int yyclass)
{
  return yy_goto_by_column (yystate, yy_chain_ends[yy_goto_by_column (yystate, yygoto_column) + yyclass]);
}
//% end

//% include translate.c

#if $(API_PREFIX)DEBUG
$(rule_lines)
#endif

/* Define YY_ON_REDUCE(Rule) to have it run before every reduction. */
#ifdef YY_ON_REDUCE
# define YY_WATCHED 1

/* "lhs -> rhs". */
YY_MAYBE_UNUSED static const char *
yyrule_text (int yyrule)
{
  static const char *const yytexts[] = {
$(rule_texts)
  };
  return yytexts[yyrule];
}
#else
//% if tree
# define YY_WATCHED 1
//% else
# define YY_WATCHED 0
//% end
# define YY_ON_REDUCE(Rule) ((void) 0)
#endif
