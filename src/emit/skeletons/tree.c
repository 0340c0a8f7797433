//%- Builds the tree of `%define parse.tree`. The builder keeps one node for each entry of the
//%- parser's stack and is told the depth of every push, so it need not hear of pops.
#ifndef YYTREE_TEXT
# define YYTREE_TEXT ""
#endif
#ifndef YYTREE_LINE
# define YYTREE_LINE 0
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif

struct $(node)
{
  $(node) *yyparent;
  $(node) *yychild;
  $(node) *yysibling;
  const char *yyspelling;
  int yykind;
  int yyrule;
  int yyline;
  /* Nodes are numbered as they are made. */
  unsigned yynumber;
};

/* Nodes and texts are cut from blocks, each of which starts with a link to the one before. */
struct $(tree)
{
  void *yyblock;
  char *yyunused;
  size_t yyroom;
  $(node) **yynodes;
  size_t yycapacity;
  /* The place of the last node made, but for the end of the input. */
  size_t yytop;
  unsigned yynode_count;
};

static const char *const yy_node_names[] = {
$(node_names)
};

static void *
yy_tree_allocate ($(tree) *yysyntax, size_t yysize)
{
  yysize = (yysize + sizeof (void *) - 1) / sizeof (void *) * sizeof (void *);
  if (yysize > yysyntax->yyroom)
    {
      size_t yyroom = yysize > 16000 ? yysize : 16000;
      void **yyblock = YY_CAST (void **, YYMALLOC (sizeof (void *) + yyroom));
      if (!yyblock)
        return YY_NULLPTR;
      *yyblock = yysyntax->yyblock;
      yysyntax->yyblock = yyblock;
      yysyntax->yyunused = YY_REINTERPRET_CAST (char *, yyblock + 1);
      yysyntax->yyroom = yyroom;
    }
  yysyntax->yyroom -= yysize;
  yysyntax->yyunused += yysize;
  return yysyntax->yyunused - yysize;
}

/* Makes the tree if there is none yet, with room for a node at YYDEPTH. */
static int
yy_tree_reserve ($(tree) **yysyntaxp, size_t yydepth)
{
  $(tree) *yysyntax = *yysyntaxp;
  $(node) **yynodes;
  if (!yysyntax)
    {
      yysyntax = *yysyntaxp = YY_CAST ($(tree) *, YYMALLOC (sizeof *yysyntax));
      if (!yysyntax)
        return 0;
      yysyntax->yyblock = yysyntax->yyunused = YY_NULLPTR;
      yysyntax->yyroom = yysyntax->yycapacity = yysyntax->yytop = 0;
      yysyntax->yynode_count = 0;
    }
  if (yydepth < yysyntax->yycapacity)
    return 1;
  yynodes = YY_CAST ($(node) **, yy_tree_allocate (yysyntax, (2 * yydepth + 64) * sizeof *yynodes));
  if (!yynodes)
    return 0;
  if (yysyntax->yycapacity)
    memcpy (yynodes, yysyntax->yynodes, yysyntax->yycapacity * sizeof *yynodes);
  yysyntax->yynodes = yynodes;
  yysyntax->yycapacity = 2 * yydepth + 64;
  return 1;
}

/* Puts a node at YYDEPTH, with the YYCOUNT nodes from there on as its children.
   Returns 0 if memory ran out. */
static int
yy_tree_add ($(tree) **yysyntaxp, size_t yydepth, int yykind, int yyrule, int yycount,
             const char *yyspelling, int yyline)
{
  size_t yysize = yyspelling && *yyspelling ? strlen (yyspelling) + 1 : 0;
  $(node) *yynew;
  if (!yy_tree_reserve (yysyntaxp, yydepth))
    return 0;
  yynew = YY_CAST ($(node) *, yy_tree_allocate (*yysyntaxp, sizeof *yynew + yysize));
  if (!yynew)
    return 0;
  yynew->yyparent = yynew->yychild = yynew->yysibling = YY_NULLPTR;
  yynew->yyspelling = "";
  if (yysize)
    yynew->yyspelling = YY_CAST (char *, memcpy (YY_CAST (void *, yynew + 1), yyspelling, yysize));
  yynew->yykind = yykind;
  yynew->yyrule = yyrule;
  yynew->yyline = yyline;
  yynew->yynumber = (*yysyntaxp)->yynode_count++;
  while (yycount-- > 0)
    {
      $(node) *yychild = (*yysyntaxp)->yynodes[yydepth + YY_CAST (size_t, yycount)];
      yychild->yyparent = yynew;
      yychild->yysibling = yynew->yychild;
      yynew->yychild = yychild;
      if (yychild->yyline)
        yynew->yyline = yychild->yyline;
    }
  (*yysyntaxp)->yynodes[yydepth] = yynew;
  if (yykind != 0)
    (*yysyntaxp)->yytop = yydepth;
  return 1;
}

/* DEPTH is the number of symbols on the stack. */
#define YY_TREE_TOKEN(Tree, Depth, Kind) \
  yy_tree_add (&(Tree), YY_CAST (size_t, Depth), Kind, 0, 0, (Kind) > 1 ? (YYTREE_TEXT) : "", YYTREE_LINE)
#define YY_TREE_RULE(Tree, Depth, Rule) \
  yy_tree_add (&(Tree), YY_CAST (size_t, Depth) - yy_rule_length[Rule], yy_rule_lhs[Rule], Rule, \
               yy_rule_length[Rule], "", 0)

void
$(tree)_free ($(tree) *yysyntax)
{
  if (!yysyntax)
    return;
  while (yysyntax->yyblock)
    {
      void *yyblock = yysyntax->yyblock;
      yysyntax->yyblock = *YY_CAST (void **, yyblock);
      YYFREE (yyblock);
    }
  YYFREE (yysyntax);
}

/* Ends the building.  Returns the tree if the parse succeeded with the start symbol complete,
   which an early YYACCEPT may prevent. */
static $(tree) *
yy_tree_finish ($(tree) **yysyntaxp, int yyresult)
{
  $(tree) *yysyntax = *yysyntaxp;
  *yysyntaxp = YY_NULLPTR;
  if (yyresult == 0 && yysyntax && yysyntax->yytop == 0 && yysyntax->yynodes[0]->yykind == $(start_kind))
    return yysyntax;
  $(tree)_free (yysyntax);
  return *yysyntaxp;
}
//% if !tree_in_class

#ifndef YY_THREAD_LOCAL
# if defined __GNUC__
#  define YY_THREAD_LOCAL __thread
# elif defined _MSC_VER
#  define YY_THREAD_LOCAL __declspec (thread)
# elif defined __cplusplus
#  define YY_THREAD_LOCAL thread_local
# else
#  define YY_THREAD_LOCAL _Thread_local
# endif
#endif
static YY_THREAD_LOCAL $(tree) *yy_last_tree;

#define YY_TREE_PUBLISH(Tree, Result) \
  ($(tree)_free (yy_last_tree), yy_last_tree = yy_tree_finish (&(Tree), Result))

$(tree) *
$(tree)_take (void)
{
  $(tree) *yysyntax = yy_last_tree;
  yy_last_tree = YY_NULLPTR;
  return yysyntax;
}
//% end

const $(node) *$(tree)_root (const $(tree) *yysyntax) { return yysyntax->yynodes[0]; }
const char *$(node)_name (const $(node) *yyat) { return yy_node_names[yyat->yykind]; }
int $(node)_kind (const $(node) *yyat) { return yyat->yykind; }
int $(node)_rule (const $(node) *yyat) { return yyat->yyrule; }
const char *$(node)_text (const $(node) *yyat) { return yyat->yyspelling; }
int $(node)_line (const $(node) *yyat) { return yyat->yyline; }
const $(node) *$(node)_parent (const $(node) *yyat) { return yyat->yyparent; }
const $(node) *$(node)_child (const $(node) *yyat) { return yyat->yychild; }
const $(node) *$(node)_sibling (const $(node) *yyat) { return yyat->yysibling; }

const $(node) *
$(node)_next (const $(node) *yyat, const $(node) *yytop)
{
  if (yyat->yychild)
    return yyat->yychild;
  for (; yyat != yytop; yyat = yyat->yyparent)
    if (yyat->yysibling)
      return yyat->yysibling;
  return YY_NULLPTR;
}

//% include tree_print.c
