//%- The interface of `%define parse.tree`, for C and for the C++ class.
/* A concrete syntax tree, and one of its nodes.  The nodes live as long as their tree. */
typedef struct $(tree) $(tree);
typedef struct $(node) $(node);
//% if !tree_in_class

/* The tree of the last parse on this thread, if that returned 0; else null.  The
   caller owns it. */
$(tree) *$(tree)_take (void);
//% end
void $(tree)_free ($(tree) *yysyntax);
const $(node) *$(tree)_root (const $(tree) *yysyntax);

/* The name of the symbol, as reports show it, and its number as a symbol kind. */
const char *$(node)_name (const $(node) *yyat);
int $(node)_kind (const $(node) *yyat);
/* The number of the rule that made a nonterminal; 0 for a token. */
int $(node)_rule (const $(node) *yyat);
/* What YYTREE_TEXT gave for a token; else "". */
const char *$(node)_text (const $(node) *yyat);
/* What YYTREE_LINE gave for the node's first token; else 0. */
int $(node)_line (const $(node) *yyat);

/* These give null where there is no such node. */
const $(node) *$(node)_parent (const $(node) *yyat);
const $(node) *$(node)_child (const $(node) *yyat);
const $(node) *$(node)_sibling (const $(node) *yyat);
/* The next node in a walk of the subtree at YYTOP, parents first. */
const $(node) *$(node)_next (const $(node) *yyat, const $(node) *yytop);

/* Write a subtree as indented text or for Graphviz, leaving out chains of unit
   rules if YYCOLLAPSE is nonzero.  They return 0, or EOF if writing failed. */
int $(node)_print (const $(node) *yytop, FILE *yyfile, int yycollapse);
int $(node)_print_dot (const $(node) *yytop, FILE *yyfile, int yycollapse);
