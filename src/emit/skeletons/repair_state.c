//%- What error repair remembers, for every interface. It is C that is also C++, and knows only the
//%- kinds of tokens: the interface keeps their values, calls the lexer and allocates.
/* The most tokens that one repair reads ahead. */
#ifndef YYREPAIR_LOOKAHEAD
# define YYREPAIR_LOOKAHEAD 250
#endif
/* The most table lookups for one repair.  With 0 there is only the fallback. */
#ifndef YYREPAIR_WORK
# define YYREPAIR_WORK 20000000
#endif
/* The most configurations that a search holds, at 64 bytes each. */
#ifndef YYREPAIR_NODES
# define YYREPAIR_NODES 262144
#endif

#define YY_QUEUE_SIZE (YYREPAIR_LOOKAHEAD + 1)
/* A repair keeps at most two tokens between two changes. */
#define YY_MOST_CHANGES 40
#define YY_MOST_EDITS (3 * YY_MOST_CHANGES)

/* An edit is one of these, or the kind of a token to insert. */
enum { YY_DELETE = -1, YY_KEEP = 0 };

/* What a lexer returns for each token that may be inserted; 0 for the others. */
$(insertable_codes)

/* A state on top of a stack.  Equal stacks are one cell. */
typedef struct yy_cell_t
{
  /* A cell, or for -N the Nth entry of the parser's own stack from the top. */
  int yybelow;
  int yystate;
  /* Counted from the top of the parser's own stack. */
  int yydepth;
  int yynext_in_bucket;
  int yyfirst_node;
} yy_cell_t;

/* Where some edits lead. */
typedef struct yy_node_t
{
  int yycell;
  /* The queued tokens that have been kept or deleted. */
  int yyposition;
  /* The tokens kept since the last change, or YY_DELETE right after a deletion. */
  int yyrun;
  int yynext;
  /* The last edit, and the node before it. */
  int yyedit;
  int yyparent;
  /* These break ties: see yy_is_better. */
  int yydeletions;
  int yygaps;
  int yydepths;
  int yykinds;
} yy_node_t;

typedef struct yy_repair_t
{
  /* A ring of the tokens that have been read ahead. */
  int yykinds[YY_QUEUE_SIZE];
  int yyfirst;
  int yycount;
  /* The edits still to apply, with the next one last. */
  int yyedits[YY_MOST_EDITS];
  int yyedit_count;
  /* True while the next token may not be the lexer's next. */
  int yyactive;
  int yylookahead_was_inserted;
  int yyhad_error;

  /* Places in the input: the tokens read, the last error, and where panic mode has got to. */
  unsigned long yyread;
  unsigned long yyerror_place;
  unsigned long yypanic_place;
  /* The errors since the parser last got further. */
  int yyrepeats;
  /* True if this error has been reported already. */
  int yysilent;
  char yymessage[256];
  size_t yymessage_length;

  /* The parser's stack. */
  const char *yytop;
  ptrdiff_t yystride;

  /* The search, in a block with room for YYROOM nodes, of which it uses YYCAPACITY. */
  void *yyblock;
  int yyroom;
  int yycapacity;
  yy_node_t *yynodes;
  yy_cell_t *yycells;
  int *yybuckets;
  int yynode_count;
  int yycell_count;
  long yywork;
  int yyphase;
  int yycost;
  /* The cost that a second search is for; 0 in the first. */
  int yysecond_cost;
  /* The first node of this cost, and the next one to look at. */
  int yylevel;
  int yycursor;
  /* The list of repairs that work, and the best of them. */
  int yycandidates;
  int yybest;
} yy_repair_t;

static void
yy_repair_init (yy_repair_t *yyr)
{
  yyr->yyfirst = yyr->yycount = yyr->yyedit_count = 0;
  yyr->yyactive = yyr->yylookahead_was_inserted = yyr->yyhad_error = 0;
  yyr->yyread = 1;
  yyr->yyerror_place = yyr->yypanic_place = 0;
  yyr->yyrepeats = yyr->yysilent = 0;
  yyr->yyblock = YY_NULLPTR;
  yyr->yyroom = 0;
  yyr->yywork = YYREPAIR_WORK;
}

/* The kind of a queued token.  The end of the input repeats for ever; any
   other token past the queue is -1. */
static int
yy_queued_kind (const yy_repair_t *yyr, int yyposition)
{
  if (yyposition < yyr->yycount)
    return yyr->yykinds[(yyr->yyfirst + yyposition) % YY_QUEUE_SIZE];
  return yyr->yycount && !yyr->yykinds[(yyr->yyfirst + yyr->yycount - 1) % YY_QUEUE_SIZE] ? 0 : -1;
}

/* These three return the slot of the ring in which the token is. */
static int
yy_enqueue (yy_repair_t *yyr, int yykind)
{
  int yyslot = (yyr->yyfirst + yyr->yycount++) % YY_QUEUE_SIZE;
  /* The error token from a lexer is as useless as an invalid one. */
  yyr->yykinds[yyslot] = yykind == 1 ? 2 : yykind;
  yyr->yyread += yykind != 0;
  return yyslot;
}

static int
yy_put_back (yy_repair_t *yyr, int yykind)
{
  yyr->yyfirst = (yyr->yyfirst + YY_QUEUE_SIZE - 1) % YY_QUEUE_SIZE;
  yyr->yykinds[yyr->yyfirst] = yykind == 1 ? 2 : yykind;
  ++yyr->yycount;
  return yyr->yyfirst;
}

static int
yy_dequeue (yy_repair_t *yyr)
{
  int yyslot = yyr->yyfirst;
  yyr->yyfirst = (yyslot + 1) % YY_QUEUE_SIZE;
  --yyr->yycount;
  return yyslot;
}

/* False if the lookahead is no part of the input, and is to be thrown away at an error. */
static int
yy_can_put_back (const yy_repair_t *yyr)
{
  return !yyr->yylookahead_was_inserted && yyr->yycount < YY_QUEUE_SIZE;
}

static int
yy_next_edit (yy_repair_t *yyr)
{
  int yyedit = yyr->yyedit_count ? yyr->yyedits[--yyr->yyedit_count] : YY_CAST (int, YY_KEEP);
  yyr->yylookahead_was_inserted = yyedit > 0;
  return yyedit;
}

/* Any error ends the repair that was under way, as it was planned for another stack. */
static void
yy_note_error (yy_repair_t *yyr)
{
  yyr->yyhad_error = 1;
  yyr->yyedit_count = 0;
}
