//%- What error repair needs beside parse().
using std::ptrdiff_t;
using std::size_t;
using yy_stack_state_t = int;

//% include repair_state.c

//% include repair_search.c

//% include repair_message.c

/// Runs when a token that was read ahead becomes the lookahead.
#ifndef YYREPAIR_REFRESH
# define YYREPAIR_REFRESH() ((void) 0)
#endif

/// The state of repair, with the memory that it uses.
struct yy_repairer : yy_repair_t
{
  yy_repairer () { yy_repair_init (this); }
  yy_repairer (const yy_repairer&) = delete;
  yy_repairer& operator= (const yy_repairer&) = delete;
  ~yy_repairer ()
  {
    delete[] yyqueue;
    ::operator delete (yyblock);
  }

  /// False if a larger block cannot be had. Without the first one there is no way on.
  bool yygrow ()
  {
    void* yylarger = yyblock ? ::operator new (YY_BLOCK_SIZE (yycapacity), std::nothrow)
                             : ::operator new (YY_BLOCK_SIZE (yycapacity));
    if (!yylarger)
      return false;
    ::operator delete (yyblock);
    yyblock = yylarger;
    yyroom = yycapacity;
    return true;
  }

  /// The tokens that have been read ahead, in the slots of their kinds.
  $(class)::symbol_type* yyqueue = nullptr;
//% if locations
  /// A lexer may count on finding the location of its last token.
  $(class)::location_type yylexer_location = $(class)::location_type ();
//% end
};

#define YY_DISCARD_QUEUED(Title) \
  do \
    { \
      symbol_type& yyqueued = yyrepair.yyqueue[yy_dequeue (&yyrepair)]; \
      yydestroy (Title, yyqueued.kind (), yyqueued); \
      yyqueued.clear (); \
    } \
  while (false)
