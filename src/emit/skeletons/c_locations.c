#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif

/* Sets CURRENT from the locations of the N symbols of a rule.  An empty rule is
   placed at the end of the symbol before it. */
#ifdef YYLLOC_DEFAULT
# define YY_OWN_LOCATIONS 1
#else
# define YY_OWN_LOCATIONS 0
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do \
    { \
      (Current).first_line = (N) ? YYRHSLOC (Rhs, 1).first_line : YYRHSLOC (Rhs, 0).last_line; \
      (Current).first_column = (N) ? YYRHSLOC (Rhs, 1).first_column : YYRHSLOC (Rhs, 0).last_column; \
      (Current).last_line = YYRHSLOC (Rhs, N).last_line; \
      (Current).last_column = YYRHSLOC (Rhs, N).last_column; \
    } \
  while (0)
#endif

#if defined $(API_PREFIX)LTYPE_IS_TRIVIAL && $(API_PREFIX)LTYPE_IS_TRIVIAL
# define YY_PLAIN_LOCATIONS 1
# define YY_FIRST_LOCATION = { 1, 1, 1, 1 }
#else
# define YY_PLAIN_LOCATIONS 0
# define YY_FIRST_LOCATION
#endif
