//%- What a recursive-descent parser has in place of tables.c.
#define YYNNTS $(nonterminal_count)
#define YYNRULES $(rule_count)
#define YYMAXUTOK $(highest_code)
#define YY_SYMBOL_COUNT (YYNTOKENS + YYNNTS)
#define YY_FIRST_BYTES ((YYNTOKENS + 7) / 8)

/* The stack holds the values of the symbols read so far, as an LR parser's does,
   so that $0 and destructors work alike.  In place of a state, an entry has its
   symbol; or YY_SYMBOL_COUNT + rule, if that rule waits for its last symbol.
   yy_state_symbol maps both to the symbol.  yy_first has a row of bits for each
   nonterminal: the tokens that can start it. */
$(tables)

//% include translate.c

/* Define YY_ON_PREDICT(Rule) to have it run when a rule is chosen, and
   YY_ON_REDUCE(Rule) when it is complete. */
#if defined YY_ON_PREDICT || defined YY_ON_REDUCE || $(API_PREFIX)DEBUG
/* "lhs -> rhs". */
YY_MAYBE_UNUSED static const char *
yyrule_text (int yyrule)
{
  static const char *const yytexts[] = {
$(rule_texts)
  };
  return yytexts[yyrule];
}
#endif
#ifndef YY_ON_PREDICT
# define YY_ON_PREDICT(Rule) ((void) 0)
#endif
#ifndef YY_ON_REDUCE
# define YY_ON_REDUCE(Rule) ((void) 0)
#endif

/* The most nonterminal functions that may be active at once. */
#ifndef YYMAXNESTING
# define YYMAXNESTING 10000
#endif

/* The stack grows in a function of its own, where these cannot work. */
#undef YYSTACK_USE_ALLOCA
#undef yyoverflow

/* Where an LR parser's error context points at its top state, this one's points at a flag for each token. */
#define yy_expects(Flags, Token) ((&(Flags))[Token])
