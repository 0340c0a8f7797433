//%- Allocation stays in macros that expand inside yyparse: a user's YYMALLOC may name a parse
//%- parameter, and alloca needs that frame.
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif

#if defined YYSTACK_USE_ALLOCA && (YYSTACK_USE_ALLOCA + 0) && defined __GNUC__ && !YYPUSH
# define YY_STACK_ALLOCATE(Bytes) __builtin_alloca (Bytes)
# define YY_STACK_FREE(Block) ((void) 0)
# ifndef YYMAXDEPTH
#  define YYMAXDEPTH 10000
# endif
#else
# define YY_STACK_ALLOCATE(Bytes) YYMALLOC (YY_CAST (YYSIZE_T, Bytes))
# define YY_STACK_FREE(Block) YYFREE (Block)
# ifndef YYMAXDEPTH
#  define YYMAXDEPTH 10000000
# endif
#endif

/* In C++ values may be objects, which have to be made, moved and destroyed. */
#if defined __cplusplus && (__cplusplus >= 201103L || defined _MSC_VER)
# define YY_OBJECTS 1
extern "C++"
{
# include <new>

template <typename YYType>
static inline void
yy_construct (YYType *yyfirst, size_t yycount)
{
  for (; yycount; --yycount)
    ::new (static_cast<void *> (yyfirst++)) YYType;
}

template <typename YYType>
static inline void
yy_destroy (YYType *yyfirst, size_t yycount)
{
  for (; yycount; --yycount)
    yyfirst++->~YYType ();
}

namespace
{
  /* Runs a function however the scope is left. */
  template <typename YYFunction>
  struct yy_finally
  {
    YYFunction &yyfunction;
    ~yy_finally () { yyfunction (); }
  };
}
}
# define YY_MOVED(Type, Value) static_cast<Type &&> (Value)
# define YY_NO_VALUE yy_value_t ()
//% if locations
# define YY_NO_LOCATION yy_location_t ()
//% end
#else
# define YY_OBJECTS 0
# define yy_construct(First, Count) ((void) 0)
# define yy_destroy(First, Count) ((void) 0)
# define YY_MOVED(Type, Value) (Value)
static yy_value_t yy_no_value;
# define YY_NO_VALUE yy_no_value
//% if locations
static yy_location_t yy_no_location;
# define YY_NO_LOCATION yy_no_location
//% end
#endif

/* Parallel arrays with one entry for each symbol on the stack. */
typedef struct yy_stack_t
{
  yy_state_t *yystates;
  YYSTYPE *yyvalues;
//% if locations
  YYLTYPE *yylocations;
//% end
  YYPTRDIFF_T yycapacity;
//% if tree
  $(tree) *yysyntax;
//% end
  /* The allocation that holds the arrays; null while they are those below. */
  void *yyblock;
  yy_state_t yyfirst_states[YYINITDEPTH];
  YYSTYPE yyfirst_values[YYINITDEPTH];
//% if locations
  YYLTYPE yyfirst_locations[YYINITDEPTH];
//% end
} yy_stack_t;

static void
yy_stack_init (yy_stack_t *yystack)
{
  yystack->yystates = yystack->yyfirst_states;
  yystack->yyvalues = yystack->yyfirst_values;
//% if locations
  yystack->yylocations = yystack->yyfirst_locations;
//% end
  yystack->yycapacity = YYINITDEPTH;
//% if tree
  yystack->yysyntax = YY_NULLPTR;
//% end
  yystack->yyblock = YY_NULLPTR;
  yystack->yystates[0] = 0;
}

/* Destroys the objects in the stack's block, and returns the block to be freed. */
static void *
yy_stack_vacate (yy_stack_t *yystack)
{
  void *yyblock = yystack->yyblock;
  if (yyblock)
    {
      yy_destroy (yystack->yyvalues, YY_CAST (size_t, yystack->yycapacity));
//% if locations
      yy_destroy (yystack->yylocations, YY_CAST (size_t, yystack->yycapacity));
//% end
    }
  yystack->yyblock = YY_NULLPTR;
  return yyblock;
}

#define YY_STACK_RELEASE(Stack) \
  do \
    { \
      void *yyvacated = yy_stack_vacate (Stack); \
      if (yyvacated) \
        YY_STACK_FREE (yyvacated); \
//% if tree
      yy_tree_finish (&(Stack)->yysyntax, 1); \
//% end
    } \
  while (0)

#ifndef yyoverflow
//% if locations
# define YY_ENTRY_SIZE (sizeof (yy_value_t) + sizeof (yy_location_t) + sizeof (yy_state_t))
//% else
# define YY_ENTRY_SIZE (sizeof (yy_value_t) + sizeof (yy_state_t))
//% end

/* Arrays in a block are this many entries long, so that each is aligned for the next. */
# define YY_PADDED(Capacity) ((YY_CAST (size_t, Capacity) + 63) / 64 * 64)

/* Moves the first YYUSED entries into YYBLOCK, and returns the old block to be freed. */
static void *
yy_stack_move (yy_stack_t *yystack, YYPTRDIFF_T yyused, void *yyblock, YYPTRDIFF_T yycapacity)
{
  size_t yylength = YY_PADDED (yycapacity);
  YYSTYPE *yyvalues = YY_CAST (yy_value_t *, yyblock);
//% if locations
  YYLTYPE *yylocations = YY_CAST (yy_location_t *, YY_CAST (void *, yyvalues + yylength));
  yy_state_t *yystates = YY_CAST (yy_state_t *, YY_CAST (void *, yylocations + yylength));
//% else
  yy_state_t *yystates = YY_CAST (yy_state_t *, YY_CAST (void *, yyvalues + yylength));
//% end
  void *yyold;
  YYPTRDIFF_T yyi;
  yy_construct (yyvalues, YY_CAST (size_t, yycapacity));
//% if locations
  yy_construct (yylocations, YY_CAST (size_t, yycapacity));
//% end
  for (yyi = 0; yyi < yyused; ++yyi)
    {
      yystates[yyi] = yystack->yystates[yyi];
      yyvalues[yyi] = YY_MOVED (yy_value_t, yystack->yyvalues[yyi]);
//% if locations
      yylocations[yyi] = yystack->yylocations[yyi];
//% end
    }
  yyold = yy_stack_vacate (yystack);
  yystack->yystates = yystates;
  yystack->yyvalues = yyvalues;
//% if locations
  yystack->yylocations = yylocations;
//% end
  yystack->yycapacity = yycapacity;
  yystack->yyblock = yyblock;
  return yyold;
}
#endif
