//%- The search of error repair, for every interface. src/interpret/repair.cpp finds the same repairs.
/* Diekmann and Tratt's CPCT+ ("Don't Panic! Better, Fewer, Syntax Errors for LR
   Parsers").  Each insertion and deletion costs 1.  A repair works if the parser
   can then shift three tokens or accept.  Of the cheapest that work, the one
   with which the parser gets furthest is taken.  No action runs meanwhile.

   If even that one soon runs into another error, the two cost at least 1 more.
   A second search then looks for a repair of that cost which avoids both. */
#define YY_PROOF_RUN 3
/* How far from the error is "soon", and how far the second search has to get. */
#define YY_SOON 16
#define YY_CLEAR 20
#define YY_FIRST_CAPACITY 512
#define YY_BLOCK_SIZE(Nodes) \
  (YY_CAST (size_t, Nodes) * (sizeof (yy_node_t) + sizeof (yy_cell_t) + sizeof (int)))

/* What yy_try_token gives instead of a cell. */
enum { YY_REJECTED = -1, YY_ACCEPTED = -2, YY_OVER_LIMIT = -3 };
/* How a step of the search ends. */
enum { YY_GO_ON, YY_WANTS_TOKEN, YY_WANTS_BLOCK, YY_FOUND, YY_NOT_FOUND, YY_STOPPED };
enum { YY_OPENING, YY_STARTING, YY_SHIFTING, YY_RANKING };

static int
yy_state_in (const yy_repair_t *yyr, int yycell)
{
  if (yycell >= 0)
    return yyr->yycells[yycell].yystate;
  return *YY_CAST (const yy_stack_state_t *,
                   YY_CAST (const void *, yyr->yytop + (yycell + 1) * yyr->yystride));
}

static void
yy_clear_search (yy_repair_t *yyr, int yycapacity)
{
  int yyi;
  yyr->yycapacity = yycapacity;
  yyr->yynodes = YY_CAST (yy_node_t *, yyr->yyblock);
  yyr->yycells = YY_CAST (yy_cell_t *, YY_CAST (void *, yyr->yynodes + yycapacity));
  yyr->yybuckets = YY_CAST (int *, YY_CAST (void *, yyr->yycells + yycapacity));
  yyr->yynode_count = yyr->yycell_count = 0;
  for (yyi = 0; yyi < yycapacity; ++yyi)
    yyr->yybuckets[yyi] = -1;
}

/* The cell for a state on top of the cell below, or YY_OVER_LIMIT. */
static int
yy_cell_for (yy_repair_t *yyr, int yybelow, int yystate)
{
  unsigned yyhash = YY_CAST (unsigned, yybelow) * 2654435761u + YY_CAST (unsigned, yystate);
  int *yybucket = yyr->yybuckets + yyhash % YY_CAST (unsigned, yyr->yycapacity);
  yy_cell_t *yycell;
  int yyi;
  for (yyi = *yybucket; yyi >= 0; yyi = yyr->yycells[yyi].yynext_in_bucket)
    if (yyr->yycells[yyi].yybelow == yybelow && yyr->yycells[yyi].yystate == yystate)
      return yyi;
  if (yyr->yycell_count == yyr->yycapacity)
    return YY_OVER_LIMIT;
  yycell = yyr->yycells + yyr->yycell_count;
  yycell->yybelow = yybelow;
  yycell->yystate = yystate;
  yycell->yydepth = 1 + (yybelow < 0 ? yybelow + 1 : yyr->yycells[yybelow].yydepth);
  yycell->yynext_in_bucket = *yybucket;
  yycell->yyfirst_node = -1;
  return *yybucket = yyr->yycell_count++;
}

/* The stack once a token has been shifted and the parser needs another. */
static int
yy_try_token (yy_repair_t *yyr, int yycell, int yykind)
{
  int yybelow = yyr->yycells[yycell].yybelow;
  int yystate = yyr->yycells[yycell].yystate;
  int yyshifted = 0;
  while (!yyshifted || !yy_needs_token (yystate))
    {
      int yyaction = yy_action (yystate, yykind);
      int yyrule = yyaction - YYNSTATES;
      int yylength;
      if (yyr->yywork <= 0)
        return YY_OVER_LIMIT;
      --yyr->yywork;
      if (yyaction == YY_ERROR_ACTION)
        return YY_REJECTED;
      if (yyrule == 0)
        return YY_ACCEPTED;
      yylength = yyrule < 0 ? 0 : YY_CAST (int, yy_rule_length[yyrule]);
      if (yylength == 0 && (yybelow = yy_cell_for (yyr, yybelow, yystate)) < 0)
        return YY_OVER_LIMIT;
      for (; yylength > 1; --yylength)
        yybelow = yybelow < 0 ? yybelow - 1 : yyr->yycells[yybelow].yybelow;
      yystate = yyrule < 0 ? yyaction : yy_goto (yy_state_in (yyr, yybelow), yyrule);
      yyshifted |= yyrule < 0;
    }
  return yy_cell_for (yyr, yybelow, yystate);
}

/* Chooses between repairs of one cost that get equally far.  The one that leaves
   less open is less likely to cause errors further on.  Then people would rather
   replace a token than add or drop two, rather add than drop, rather edit in one
   place than in two, and rather close a construct than open one. */
static int
yy_is_better (const yy_repair_t *yyr, const yy_node_t *yya, const yy_node_t *yyb)
{
  int yyskew_a = 2 * yya->yydeletions - yyr->yycost;
  int yyskew_b = 2 * yyb->yydeletions - yyr->yycost;
  int yyorder = yyr->yycells[yya->yycell].yydepth - yyr->yycells[yyb->yycell].yydepth;
  if (!yyorder)
    yyorder = yyskew_a * yyskew_a - yyskew_b * yyskew_b;
  if (!yyorder)
    yyorder = yya->yydeletions - yyb->yydeletions;
  if (!yyorder)
    yyorder = yya->yygaps - yyb->yygaps;
  if (!yyorder)
    yyorder = yya->yydepths - yyb->yydepths;
  return yyorder ? yyorder < 0 : yya->yykinds < yyb->yykinds;
}

/* Two nodes that have come to the same place go on as one, with the better edits. */
static void
yy_merge (const yy_repair_t *yyr, yy_node_t *yykept, const yy_node_t *yyother)
{
  int yynext = yykept->yynext;
  if (!yy_is_better (yyr, yyother, yykept))
    return;
  *yykept = *yyother;
  yykept->yynext = yynext;
}

/* Adds the node that one more edit leads to, if the parser allows that edit. */
static int
yy_try_edit (yy_repair_t *yyr, int yyparent, int yyedit)
{
  yy_node_t yynode = yyr->yynodes[yyparent];
  int yycell = yynode.yycell;
  int yyi;
  if (yyedit != YY_DELETE)
    yycell = yy_try_token (yyr, yycell, yyedit ? yyedit : yy_queued_kind (yyr, yynode.yyposition));
  if (yycell == YY_REJECTED)
    return YY_GO_ON;
  if (yycell == YY_OVER_LIMIT || yyr->yynode_count == yyr->yycapacity)
    return YY_STOPPED;
  yynode.yyedit = yyedit;
  yynode.yyparent = yyparent;
  yynode.yydeletions += yyedit == YY_DELETE;
  yynode.yygaps += yyedit != YY_KEEP && yynode.yyrun > 0;
  yynode.yykinds += yyedit > 0 ? yyedit : 0;
  yynode.yyposition += yyedit <= 0;
  if (yyedit == YY_KEEP)
    yynode.yyrun = yynode.yyrun < 0 ? 1 : yynode.yyrun + 1;
  else
    yynode.yyrun = yyedit < 0 ? yyedit : 0;
  if (yycell == YY_ACCEPTED)
    {
      yynode.yyposition = YY_QUEUE_SIZE;
      yynode.yyrun = YY_PROOF_RUN;
    }
  /* All that accept have one cell, so that they merge: that of the first node. */
  yynode.yycell = yycell == YY_ACCEPTED ? 0 : yycell;
  if (yyedit > 0)
    yynode.yydepths += yyr->yycells[yynode.yycell].yydepth;
  yynode.yynext = yyr->yycells[yynode.yycell].yyfirst_node;
  for (yyi = yynode.yynext; yyi >= 0; yyi = yyr->yynodes[yyi].yynext)
    if (yyr->yynodes[yyi].yyposition == yynode.yyposition && yyr->yynodes[yyi].yyrun == yynode.yyrun)
      {
        if (yyi >= yyr->yylevel)
          yy_merge (yyr, yyr->yynodes + yyi, &yynode);
        return YY_GO_ON;
      }
  yyr->yycells[yynode.yycell].yyfirst_node = yyr->yynode_count;
  yyr->yynodes[yyr->yynode_count++] = yynode;
  return YY_GO_ON;
}

static int
yy_start_search (yy_repair_t *yyr)
{
  yy_node_t yyroot = { 0, 0, 0, -1, YY_KEEP, -1, 0, 0, 0, 0 };
  if (yyr->yyroom < yyr->yycapacity)
    return YY_WANTS_BLOCK;
  yy_clear_search (yyr, yyr->yycapacity);
  yyroot.yycell = yy_cell_for (yyr, -2, yy_state_in (yyr, -1));
  yyr->yynodes[yyr->yynode_count++] = yyroot;
  yyr->yycost = yyr->yylevel = yyr->yycursor = 0;
  yyr->yycandidates = yyr->yybest = -1;
  yyr->yyphase = YY_SHIFTING;
  return YY_GO_ON;
}

/* Makes the nodes that cost one more.  An insertion after a deletion is left
   out, since the other order gives the same. */
static int
yy_raise_cost (yy_repair_t *yyr)
{
  int yyi = yyr->yylevel;
  yyr->yylevel = yyr->yynode_count;
  if (yyi == yyr->yylevel || ++yyr->yycost > (yyr->yysecond_cost ? yyr->yysecond_cost : YY_MOST_CHANGES))
    return YY_NOT_FOUND;
  for (; yyi < yyr->yylevel; ++yyi)
    {
      int yyposition = yyr->yynodes[yyi].yyposition;
      int yykind;
      if (yyposition >= yyr->yycount || yyposition >= YYREPAIR_LOOKAHEAD
          || yyr->yynodes[yyi].yyrun == YY_PROOF_RUN)
        continue;
      for (yykind = 0; yykind < $(token_count) && yyr->yynodes[yyi].yyrun != YY_DELETE; ++yykind)
        if (yy_insertable_codes[yykind] && yy_try_edit (yyr, yyi, yykind) == YY_STOPPED)
          return YY_STOPPED;
      if (yy_queued_kind (yyr, yyposition) && yy_try_edit (yyr, yyi, YY_DELETE) == YY_STOPPED)
        return YY_STOPPED;
    }
  return YY_GO_ON;
}

/* Lets each node of this cost keep the tokens that come next, and lists those that work. */
static int
yy_keep_tokens (yy_repair_t *yyr)
{
  int yyi;
  for (; yyr->yycursor < yyr->yynode_count; ++yyr->yycursor)
    {
      const yy_node_t *yynode = yyr->yynodes + yyr->yycursor;
      if (yynode->yyrun == YY_PROOF_RUN || yynode->yyposition >= YYREPAIR_LOOKAHEAD)
        continue;
      if (yy_queued_kind (yyr, yynode->yyposition) < 0)
        return YY_WANTS_TOKEN;
      if (yy_try_edit (yyr, yyr->yycursor, YY_KEEP) == YY_STOPPED)
        return YY_STOPPED;
    }
  for (yyi = yyr->yynode_count - 1; yyi >= yyr->yylevel && yyr->yycost >= yyr->yysecond_cost; --yyi)
    if (yyr->yynodes[yyi].yyrun == YY_PROOF_RUN)
      {
        yyr->yynodes[yyi].yynext = yyr->yycandidates;
        yyr->yycandidates = yyi;
        yyr->yyphase = YY_RANKING;
      }
  return yyr->yyphase == YY_RANKING ? YY_CAST (int, YY_GO_ON) : yy_raise_cost (yyr);
}

/* Moves the candidates that are furthest behind over one token.  Those that
   fail drop out and those that meet merge, so that few tokens are read ahead. */
static int
yy_rank_candidates (yy_repair_t *yyr)
{
  yy_node_t *yynodes = yyr->yynodes;
  int *yylink = &yyr->yycandidates;
  int yyposition = YY_QUEUE_SIZE;
  int yykind;
  int yyi;
  if (*yylink < 0)
    return YY_FOUND;
  for (yyi = yyr->yybest = *yylink; yyi >= 0; yyi = yynodes[yyi].yynext)
    {
      if (yynodes[yyi].yyposition < yyposition)
        yyposition = yynodes[yyi].yyposition;
      if (yy_is_better (yyr, yynodes + yyi, yynodes + yyr->yybest))
        yyr->yybest = yyi;
    }
  if ((yynodes[*yylink].yynext < 0 && yyposition >= YY_CLEAR) || yyposition >= YYREPAIR_LOOKAHEAD)
    return YY_FOUND;
  if ((yykind = yy_queued_kind (yyr, yyposition)) < 0)
    return YY_WANTS_TOKEN;
  while (*yylink >= 0)
    {
      yy_node_t *yynode = yynodes + *yylink;
      int yycell = YY_ACCEPTED;
      if (yynode->yyposition == yyposition)
        {
          yycell = yy_try_token (yyr, yynode->yycell, yykind);
          yynode->yyposition = yycell == YY_ACCEPTED ? YY_QUEUE_SIZE : yyposition + (yycell >= 0);
        }
      if (yycell == YY_OVER_LIMIT)
        return YY_STOPPED;
      if (yynode->yyposition == YY_QUEUE_SIZE)
        yynode->yycell = 0;
      if (yycell >= 0)
        {
          /* From here on, the first node of a cell is the last to have come there. */
          yyi = yyr->yycells[yycell].yyfirst_node;
          yynode->yycell = yycell;
          if (yyi >= 0 && yyi != *yylink && yynodes[yyi].yyrun == YY_PROOF_RUN
              && yynodes[yyi].yycell == yycell && yynodes[yyi].yyposition == yyposition + 1)
            {
              yy_merge (yyr, yynodes + yyi, yynode);
              yycell = YY_REJECTED;
            }
          else
            yyr->yycells[yycell].yyfirst_node = *yylink;
        }
      if (yycell == YY_REJECTED)
        *yylink = yynode->yynext;
      else
        yylink = &yynode->yynext;
    }
  return YY_GO_ON;
}

/* Decides whether to search at all.  Work is earned by reading on, so that a
   hopeless input takes time in proportion to its length. */
static int
yy_open_search (yy_repair_t *yyr)
{
  unsigned long yyplace;
  unsigned long yyprogress;
  yyr->yycapacity = YY_FIRST_CAPACITY;
  if (yyr->yycount == 0)
    return YY_WANTS_TOKEN;
  if (yyr->yyroom < yyr->yycapacity)
    return YY_WANTS_BLOCK;
  yyplace = yyr->yyread - YY_CAST (unsigned long, yyr->yycount - !yy_queued_kind (yyr, yyr->yycount));
  yyprogress = yyplace > yyr->yyerror_place ? yyplace - yyr->yyerror_place : 0;
  yyr->yyrepeats = yyprogress ? 0 : yyr->yyrepeats + (yyr->yyrepeats < 2);
  yyr->yyerror_place += yyprogress;
  yyr->yywork += YY_CAST (long, yyprogress < 1024 ? yyprogress : 1024) * (YYREPAIR_WORK / 1024);
  if (yyr->yywork > YYREPAIR_WORK)
    yyr->yywork = YYREPAIR_WORK;
  yyr->yysilent |= yyplace == yyr->yypanic_place;
  yyr->yyphase = YY_STARTING;
  return yyr->yyrepeats || yyplace == yyr->yypanic_place ? YY_NOT_FOUND : YY_GO_ON;
}

/* YYTOP is the state on top of the parser's stack, and YYSTRIDE the size of an entry. */
static void
yy_begin_repair (yy_repair_t *yyr, const yy_stack_state_t *yytop, size_t yystride)
{
  yy_note_error (yyr);
  yyr->yyactive = 1;
  yyr->yylookahead_was_inserted = 0;
  yyr->yytop = YY_CAST (const char *, YY_CAST (const void *, yytop));
  yyr->yystride = YY_CAST (ptrdiff_t, yystride);
  yyr->yyphase = YY_OPENING;
  yyr->yybest = -1;
  yyr->yysecond_cost = 0;
}

/* Once a search has ended: starts another, or gives the outcome. */
static int
yy_conclude (yy_repair_t *yyr, int yystep)
{
  int yymost_nodes = yyr->yysecond_cost ? YYREPAIR_NODES / 8 : YYREPAIR_NODES;
  int yyreach = yyr->yybest < 0 ? 0 : yyr->yynodes[yyr->yybest].yyposition;
  int yyi;
  yyr->yyphase = YY_STARTING;
  if (yystep == YY_STOPPED && yyr->yywork > 0 && yyr->yycapacity < yymost_nodes)
    {
      yyr->yycapacity = yyr->yycapacity < yymost_nodes / 8 ? 8 * yyr->yycapacity : yymost_nodes;
      return YY_GO_ON;
    }
  if (yyr->yysecond_cost && yyreach < YY_CLEAR)
    return YY_FOUND;
  if (yyr->yybest < 0)
    return YY_NOT_FOUND;
  yyr->yyedit_count = 0;
  for (yyi = yyr->yybest; yyi > 0; yyi = yyr->yynodes[yyi].yyparent)
    if (yyr->yyedit_count || yyr->yynodes[yyi].yyedit != YY_KEEP)
      yyr->yyedits[yyr->yyedit_count++] = yyr->yynodes[yyi].yyedit;
  if (yyr->yycandidates >= 0 || yyreach >= YY_SOON || yyr->yycost == YY_MOST_CHANGES
      || yyr->yycapacity > YYREPAIR_NODES / 8)
    return YY_FOUND;
  yyr->yysecond_cost = yyr->yycost + 1;
  return YY_GO_ON;
}

/* Gives YY_FOUND, with the edits stored, or YY_NOT_FOUND.  Otherwise it wants
   the caller to queue one more token, or to replace YYBLOCK by one for
   YYCAPACITY nodes and set YYROOM, and then to call again. */
static int
yy_find_repair (yy_repair_t *yyr)
{
  int yystep = YY_GO_ON;
  while (yystep == YY_GO_ON)
    {
      switch (yyr->yyphase)
        {
        case YY_OPENING: yystep = yy_open_search (yyr); break;
        case YY_STARTING: yystep = yy_start_search (yyr); break;
        case YY_SHIFTING: yystep = yy_keep_tokens (yyr); break;
        default: yystep = yy_rank_candidates (yyr); break;
        }
      if (yystep >= YY_FOUND)
        yystep = yy_conclude (yyr, yystep);
    }
  return yystep;
}

/* The outcome when a larger block cannot be had. */
static int
yy_settle (const yy_repair_t *yyr)
{
  return yyr->yysecond_cost ? YY_FOUND : YY_NOT_FOUND;
}

/* What to do when there is no repair; any other number is how many states to pop. */
enum { YY_SKIP_TOKEN = -1, YY_USE_ERROR_RULE = -2, YY_GIVE_UP = -3 };

/* The fallback: an error rule if one applies, else panic mode, which skips to
   a token that the parser can shift once it has popped some of its YYDEPTH states. */
static int
yy_fallback (yy_repair_t *yyr, int yykind, ptrdiff_t yydepth)
{
  long yysaved_work = yyr->yywork;
  int yyresult = yykind ? YY_SKIP_TOKEN : YY_GIVE_UP;
  int yypops;
//% if recovers
  for (yypops = 0; yyr->yyerror_place != yyr->yypanic_place && yypops < yydepth; ++yypops)
    if (yy_action (yy_state_in (yyr, -1 - yypops), 1) < YYNSTATES)
      return YY_USE_ERROR_RULE;
//% end
  if (yyr->yyrepeats > 1)
    return YY_GIVE_UP;
  yyr->yywork = yykind ? 10000 : 10000000;
  yy_clear_search (yyr, YY_FIRST_CAPACITY);
  for (yypops = 0; yypops < yydepth && yyresult < 0 && yyr->yywork > 0; ++yypops)
    {
      int yycell;
      if (yyr->yycell_count > YY_FIRST_CAPACITY / 2)
        yy_clear_search (yyr, YY_FIRST_CAPACITY);
      yycell = yy_cell_for (yyr, -2 - yypops, yy_state_in (yyr, -1 - yypops));
      yycell = yy_try_token (yyr, yycell, yykind);
      if (yycell >= 0 || yycell == YY_ACCEPTED)
        yyresult = yypops;
    }
  yyr->yywork = yysaved_work;
  yyr->yypanic_place = yyresult == YY_SKIP_TOKEN ? yyr->yyerror_place + 1 : 0;
  return yyresult;
}
