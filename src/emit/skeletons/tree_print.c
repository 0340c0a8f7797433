//%- Prints trees as `seuyacc parse` does, with no recursion and no allocation.
/* True if the node is left out because a nonterminal is its only child. */
static int
yy_node_is_hidden (const $(node) *yyat, const $(node) *yytop, int yycollapse)
{
  return yycollapse && yyat != yytop && yyat->yychild && yyat->yychild->yyrule
         && !yyat->yychild->yysibling;
}

/* The highest node of the hidden chain that YYAT stands for. */
static const $(node) *
yy_node_chain_head (const $(node) *yyat, const $(node) *yytop, int yycollapse)
{
  while (yyat != yytop && yy_node_is_hidden (yyat->yyparent, yytop, yycollapse))
    yyat = yyat->yyparent;
  return yyat;
}

/* A token's text, unless its name says the same. */
static const char *
yy_node_detail (const $(node) *yyat)
{
  const char *yyname = $(node)_name (yyat);
  const char *yydetail = yyat->yyspelling;
  size_t yylength = strlen (yydetail);
  int yyis_quoted = (*yyname == '\'' || *yyname == '"') && strlen (yyname) == yylength + 2;
  if (strspn (yydetail, " \t\n\v\f\r") == yylength || !strcmp (yyname, yydetail)
      || (yyis_quoted && !strncmp (yyname + 1, yydetail, yylength)))
    return "";
  return yydetail;
}

/* The length of the visible UTF-8 character at the front of a text, or 0. */
static int
yy_visible_length (const unsigned char *yybytes)
{
  int yylength = *yybytes < 0xE0 ? 2 : *yybytes < 0xF0 ? 3 : 4;
  int yyi;
  if (*yybytes < 0xC2 || *yybytes > 0xF4)
    return *yybytes >= ' ' && *yybytes <= '~';
  for (yyi = 1; yyi < yylength; ++yyi)
    if ((yybytes[yyi] & 0xC0) != 0x80)
      return 0;
  return *yybytes == 0xC2 && yybytes[1] < 0xA0 ? 0 : yylength;
}

/* Other bytes become octal escapes. */
static void
yy_print_visibly (const char *yystring, FILE *yyfile, int yyfor_dot)
{
  const unsigned char *yybytes = YY_REINTERPRET_CAST (const unsigned char *, yystring);
  while (*yybytes)
    {
      int yylength = yy_visible_length (yybytes);
      if (yyfor_dot && (!yylength || *yybytes == '"' || *yybytes == '\\'))
        fputc ('\\', yyfile);
      if (!yylength)
        fprintf (yyfile, "\\%03o", YY_CAST (unsigned, *yybytes++));
      for (; yylength > 0; --yylength)
        fputc (*yybytes++, yyfile);
      if (yyfor_dot && yybytes[-1] == '&')
        fputs ("amp;", yyfile);
    }
}

/* The indentation starts afresh every 64 levels, or a deep tree would need a quadratic text. */
static void
yy_print_indent (const $(node) *yyat, const $(node) *yytop, size_t yydepth, FILE *yyfile,
                 int yycollapse)
{
  size_t yyshown = (yydepth - 1) % 64 + 1;
  char yycontinues[64] = {0};
  size_t yyi;
  for (yyi = 0; yyi < yyshown; ++yyi, yyat = yyat->yyparent)
    {
      yyat = yy_node_chain_head (yyat, yytop, yycollapse);
      yycontinues[yyi] = !!yyat->yysibling;
    }
  if (yydepth > yyshown)
    fprintf (yyfile, "[+%lu] ", YY_CAST (unsigned long, yydepth - yyshown));
  while (--yyi > 0)
    fputs (yycontinues[yyi] ? "\342\224\202  " : "   ", yyfile);
  fputs (yycontinues[0] ? "\342\224\234\342\224\200 " : "\342\224\224\342\224\200 ", yyfile);
}

int
$(node)_print (const $(node) *yytop, FILE *yyfile, int yycollapse)
{
  const $(node) *yyat = yytop;
  size_t yydepth = 0;
  while (yyat && !ferror (yyfile))
    {
      const $(node) *yynext = $(node)_next (yyat, yytop);
      if (!yy_node_is_hidden (yyat, yytop, yycollapse))
        {
          const char *yydetail = yyat->yyrule && !yyat->yychild ? "\316\265" : yy_node_detail (yyat);
          if (yydepth++ > 0)
            yy_print_indent (yyat, yytop, yydepth - 1, yyfile, yycollapse);
          yy_print_visibly ($(node)_name (yyat), yyfile, 0);
          fputs (*yydetail ? ": " : "", yyfile);
          yy_print_visibly (yydetail, yyfile, 0);
          fputc ('\n', yyfile);
        }
      for (; yynext && yyat != yynext->yyparent; yyat = yyat->yyparent)
        if (!yy_node_is_hidden (yyat, yytop, yycollapse))
          --yydepth;
      yyat = yynext;
    }
  return fflush (yyfile) || ferror (yyfile) ? EOF : 0;
}

int
$(node)_print_dot (const $(node) *yytop, FILE *yyfile, int yycollapse)
{
  const $(node) *yyat;
  fputs ("digraph tree {\n"
         "  graph [ordering = out, ranksep = 0.25, nodesep = 0.15, size = 200]\n"
         "  node [shape = plaintext, fontname = \"sans-serif\", width = 0, height = 0]\n"
         "  edge [arrowhead = none]\n", yyfile);
  for (yyat = yytop; yyat && !ferror (yyfile); yyat = $(node)_next (yyat, yytop))
    {
      unsigned long yyid = yyat->yynumber;
      if (yy_node_is_hidden (yyat, yytop, yycollapse))
        continue;
      fprintf (yyfile, "  %lu [label=\"", yyid);
      yy_print_visibly ($(node)_name (yyat), yyfile, 1);
      fputs (*yy_node_detail (yyat) ? "\\n" : "", yyfile);
      yy_print_visibly (yy_node_detail (yyat), yyfile, 1);
      fputs (yyat->yyrule ? "\"]\n" : "\", shape=box, style=\"rounded,filled\", fillcolor=lightyellow]\n",
             yyfile);
      if (yyat != yytop)
        fprintf (yyfile, "  %lu -> %lu\n",
                 YY_CAST (unsigned long, yy_node_chain_head (yyat, yytop, yycollapse)->yyparent->yynumber),
                 yyid);
      if (yyat->yyrule && !yyat->yychild)
        fprintf (yyfile, "  e%lu [label=\"\316\265\"]\n  %lu -> e%lu\n", yyid, yyid, yyid);
    }
  fputs ("}\n", yyfile);
  return fflush (yyfile) || ferror (yyfile) ? EOF : 0;
}
