// What actions can do.
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (YY_RELEASE (yyla.kind (), yyla), yyla.clear ())
#define YYRECOVERING() (!!yyerrstatus_)
#define YYACCEPT goto yy_accept
#define YYABORT goto yy_abort
#define YYERROR goto yy_raise

//% if variant_destructors
// With variants a %destructor runs whenever a symbol goes, after a reduction too.
#define YY_RELEASE(Kind, Symbol) yydestroy (nullptr, Kind, Symbol)
#define YY_POP(Count) \
  for (int yyleft = (Count); yyleft > 0; --yyleft, yystack_.pop ()) \
    YY_RELEASE (yystack_[0].kind (), yystack_[0])
//% else
#define YY_RELEASE(Kind, Symbol) ((void) 0)
#define YY_POP(Count) yystack_.pop (Count)
//% end

//% if lac
// Each lookahead is checked once, before the first reduction that depends on it.
#define YY_LAC_DISCARD(Event) \
  do \
    { \
      if (yylac_established) \
        YY_TRACE ("LAC: initial context discarded due to " Event); \
      yylac_established = false; \
    } \
  while (false)
//% else
#define YY_LAC_DISCARD(Event) ((void) 0)
//% end

//% if token_constructor
#define YY_READ() { symbol_type yynext (yylex ($(lex_arguments))); yyla.move (yynext); }
//% else
#define YY_READ() yyla.kind_ = static_cast<symbol_kind_type> (yy_translate (yylex ($(lex_arguments))))
//% end
#define YY_IS_LEXICAL_ERROR(Kind) \
  ((Kind) == symbol_kind::$(symbol_prefix)YYerror || (Kind) == symbol_kind::$(symbol_prefix)YYEMPTY)

// Replaces the symbols of a rule by its result.
#define YY_REPLACE(Length, State) YY_POP (Length); yylen = -1; yystack_.push (State, yylhs)

#define YY_TRACING ($(API_PREFIX)DEBUG && yydebug_)
#define YY_SMALL_VALUES true
#define YY_STATE_BELOW (yystack_[1].state)
//% if variant
#define YY_BEGIN_RULE(Length) yylen = (Length)
#define YY_BEGIN_EMPTY_RULE() yylen = 0
//% else
#define YY_BEGIN_RULE(Length) yylen = (Length); if (YY_LEAN) yylhs.value = yystack_[(Length) - 1].value
#define YY_BEGIN_EMPTY_RULE() yylen = 0; if (YY_LEAN) yylhs.value = yystack_[0].value
//% end
//% include shortcuts.h
//% if direct
//% include class_direct.hh
//% end

//% if tree
#if YY_EXCEPTIONS
# define YY_TREE_STEP(Add, What) if (!Add (yyunfinished_, yystack_.size () - 1, What)) throw std::bad_alloc ()
#else
# define YY_TREE_STEP(Add, What) if (!Add (yyunfinished_, yystack_.size () - 1, What)) std::abort ()
#endif

//% end
int $(class)::parse ()
{
  yystack yystack_;
  symbol_type yyla;
  int yystate = 0;
  int yyaction = 0;
  int yygoto_column = 0;
  // The rule being reduced, its length and its result. The length is -1 outside an action.
  int yyrule = 0;
  int yylen = -1;
  yyentry yylhs;
//% if locations
  // Entries 1 and 2 are the ends of the text that the error token stands for.
  yyentry yyerror_range[3];
//% end
  int yynerrs_ = 0;
  // The number of tokens to shift before errors are reported again.
  int yyerrstatus_ = 0;
//% if lac
  bool yylac_established = false;
//% end
//% if repair
  yy_repairer yyrepair;
//% end
  int yyresult = 1;
  YY_USE (yydebug_);
  YY_USE (yycdebug_);
$(use_parse_parameters)
//% if tree
  yy_tree_finish (&yysyntax_, 1);
  yy_tree_finish (&yyunfinished_, 1);
//% end

#if YY_EXCEPTIONS
  try
#endif
  {
    YY_TRACE ("Starting parse");
$(initial_actions)
    yystack_.push (0, yyla);

  yy_resume:
    // Only the lexer and the actions run in this block.
#if YY_EXCEPTIONS
    try
#endif
    {
//% include class_loop.cc
    }
#if YY_EXCEPTIONS
    catch (const syntax_error& yyproblem)
    {
      YY_TRACE ("Caught exception: " << yyproblem.what ());
      error (yyproblem);
    }
#endif
    if (yylen >= 0)
      goto yy_raise;
    yyla.clear ();
//% if repair
    if (!yyerrstatus_)
      goto yy_lexical_error;
//% end
    goto yy_recover;

//% include class_recovery.cc

//% if repair
//% include class_repair.cc

//% end
  yy_accept:
//% if repair
    yyresult = yyrepair.yyhad_error ? YYREPAIRED : 0;
//% else
    yyresult = 0;
//% end

  yy_abort:
    // The symbols of a rule whose action ended the parse are that action's to free.
    if (yylen >= 0)
      YY_RELEASE (static_cast<symbol_kind_type> (yy_rule_lhs[yyrule]), yylhs);
    if (!yyla.empty ())
      yydestroy ("Cleanup: discarding lookahead", yyla.kind (), yyla);
    yyla.clear ();
//% if repair
    while (yyrepair.yycount)
      YY_DISCARD_QUEUED ("Cleanup: discarding lookahead");
//% end
    YY_POP (yylen);
    yylen = -1;
    YY_IF_TRACING (yystack_.print (*yycdebug_));
    for (; yystack_.size () > 1; yystack_.pop ())
      yydestroy ("Cleanup: popping", yystack_[0].kind (), yystack_[0]);
  }
#if YY_EXCEPTIONS
  catch (...)
  {
    YY_TRACE ("Exception caught: cleaning lookahead and stack");
    if (yylen >= 0)
      YY_RELEASE (static_cast<symbol_kind_type> (yy_rule_lhs[yyrule]), yylhs);
    if (!yyla.empty ())
      yydestroy (nullptr, yyla.kind (), yyla);
//% if repair
    while (yyrepair.yycount)
      YY_DISCARD_QUEUED (nullptr);
//% end
    for (; yystack_.size () > 1; yystack_.pop ())
      yydestroy (nullptr, yystack_[0].kind (), yystack_[0]);
    throw;
  }
#endif
//% if tree
  yysyntax_ = yy_tree_finish (&yyunfinished_, yyresult);
//% end
  YY_USE (yynerrs_);
  return yyresult;
}
