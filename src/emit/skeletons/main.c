//%- The driver of --main.
//% include main_input.c

static const char yy_usage[] =
  "Parse a file with a line 'KIND text' for each token, or standard input.\n"
  "  --show PARTS  reductions, tree, both (the default) or none\n"
  "  --collapse    leave chains of unit rules out of the tree\n"
  "  --dot FILE    also write the tree for Graphviz\n"
  "  --pdf FILE    also draw the tree, with Graphviz\n"
  "The exit status is 0 if the input is accepted, 1 if it is not, and 2 on trouble.\n";

static const char *yy_program = "parser";

void
yyerror (const char *yymessage)
{
  fflush (stdout);
  fprintf (stderr, "%s:%d: error: ", yy_input_name, yy_token_line ? yy_token_line : 1);
  if (yy_token_kind && yychar == YY_INVALID_TOKEN)
    {
      fputs ("no such token: ", stderr);
      yymessage = yy_token_kind;
    }
  yy_print_visibly (yymessage, stderr, 0);
  fputc ('\n', stderr);
}

static int
yy_trouble (const char *yywhat, const char *yyname, const char *yywhy)
{
  fprintf (stderr, "%s: error: %s '%s': %s\n", yy_program, yywhat, yyname, yywhy);
  return 2;
}

static int
yy_write_dot (const yynode *yyroot, const char *yypath, int yycollapse)
{
  FILE *yyfile = fopen (yypath, "w");
  if (!yyfile || (yynode_print_dot (yyroot, yyfile, yycollapse) != 0) + (fclose (yyfile) != 0))
    return yy_trouble ("cannot write", yypath, strerror (errno));
  return 0;
}

/* The path goes to the shell in a variable, so that nothing in it needs quoting. */
static int
yy_write_pdf (const yynode *yyroot, const char *yypath, int yycollapse)
{
  FILE *yypipe = YY_NULLPTR;
  if (setenv ("YY_PDF", yypath, 1) == 0)
    yypipe = popen ("dot -Tpdf -o\"$YY_PDF\"", "w");
  if (!yypipe || (yynode_print_dot (yyroot, yypipe, yycollapse) != 0) + (pclose (yypipe) != 0))
    return yy_trouble ("cannot draw", yypath, "Graphviz's 'dot' is not installed, or it failed");
  return 0;
}

static int
yy_is_same_file (const char *yyone, const char *yyother)
{
  struct stat yya;
  struct stat yyb;
  return yyone && stat (yyone, &yya) == 0 && stat (yyother, &yyb) == 0 && S_ISREG (yya.st_mode)
         && yya.st_dev == yyb.st_dev && yya.st_ino == yyb.st_ino;
}

typedef struct yy_options
{
  const char *yyinput;
  const char *yyshow;
  const char *yydot;
  const char *yypdf;
  int yycollapse;
} yy_options;

/* True if the argument at *YYAT is the option YYNAME with a value, which it then takes. */
static int
yy_take_value (char ***yyat, const char *yyname, const char **yyvalue)
{
  size_t yylength = strlen (yyname);
  const char *yyword = **yyat;
  if (strncmp (yyword, yyname, yylength) || (yyword[yylength] ? yyword[yylength] != '=' : !(*yyat)[1]))
    return 0;
  *yyvalue = yyword[yylength] ? yyword + yylength + 1 : *++*yyat;
  return 1;
}

/* Returns -1 to go on, or the exit status. */
static int
yy_read_options (char **yyat, yy_options *yychosen)
{
  for (; *yyat; ++yyat)
    if (!strcmp (*yyat, "--help") || !strcmp (*yyat, "-h"))
      return printf ("Usage: %s [OPTION]... [FILE]\n%s", yy_program, yy_usage) < 0 ? 2 : 0;
    else if (!strcmp (*yyat, "--collapse"))
      yychosen->yycollapse = 1;
    else if (yy_take_value (&yyat, "--show", &yychosen->yyshow)
             || yy_take_value (&yyat, "--dot", &yychosen->yydot)
             || yy_take_value (&yyat, "--pdf", &yychosen->yypdf))
      continue;
    else if (yychosen->yyinput || (**yyat == '-' && (*yyat)[1]))
      return yy_trouble ("cannot use the argument", *yyat, "try --help");
    else
      yychosen->yyinput = *yyat;
  if (strcmp (yychosen->yyshow, "reductions") && strcmp (yychosen->yyshow, "tree")
      && strcmp (yychosen->yyshow, "both") && strcmp (yychosen->yyshow, "none"))
    return yy_trouble ("cannot show", yychosen->yyshow, "try --help");
  return -1;
}

static int
yy_show_tree (const yynode *yyroot, const yy_options *yychosen)
{
  int yyshows_both = !strcmp (yychosen->yyshow, "both");
  if (yyshows_both)
    putchar ('\n');
  if (yyshows_both || !strcmp (yychosen->yyshow, "tree"))
    yynode_print (yyroot, stdout, yychosen->yycollapse);
  fflush (stdout);
  if (yychosen->yydot && yy_write_dot (yyroot, yychosen->yydot, yychosen->yycollapse))
    return 2;
  return yychosen->yypdf ? yy_write_pdf (yyroot, yychosen->yypdf, yychosen->yycollapse) : 0;
}

static int
yy_open_input (const yy_options *yychosen)
{
  int yyis_stdin = !yychosen->yyinput || !strcmp (yychosen->yyinput, "-");
  const char *yypath = yyis_stdin ? "/dev/stdin" : yychosen->yyinput;
  FILE *yyfile;
  const char *yyproblem;
  if (!yyis_stdin)
    yy_input_name = yypath;
  if (yy_is_same_file (yychosen->yydot, yypath) || yy_is_same_file (yychosen->yypdf, yypath))
    return yy_trouble ("cannot write", yy_input_name, "it is the input");
  yyfile = yyis_stdin ? stdin : fopen (yypath, "rb");
  yyproblem = yy_load_input (yyfile);
  if (yyfile)
    fclose (yyfile);
  return yyproblem ? yy_trouble ("cannot read", yy_input_name, yyproblem) : 0;
}

int
main (int yyargc, char **yyargv)
{
  yy_options yychosen;
  yytree *yysyntax;
  int yystatus;
  memset (&yychosen, 0, sizeof yychosen);
  yychosen.yyshow = "both";
  if (yyargc > 0)
    yy_program = *yyargv++;
  signal (SIGPIPE, SIG_IGN);
  yystatus = yy_read_options (yyargv, &yychosen);
  if (yystatus >= 0)
    return yystatus;
  yy_shows_rules = !strcmp (yychosen.yyshow, "reductions") || !strcmp (yychosen.yyshow, "both");
#if YYDEBUG
  yydebug = 1;
#endif
  yystatus = yy_open_input (&yychosen);
  if (yystatus == 0)
    yystatus = yyparse ();
  yysyntax = yytree_take ();
  if (yysyntax)
    yystatus = yy_show_tree (yytree_root (yysyntax), &yychosen);
  yytree_free (yysyntax);
  free (yy_input);
  if (fflush (stdout) || ferror (stdout))
    return yy_trouble ("cannot write", "<stdout>", strerror (errno));
  return yystatus == 0 && yynerrs ? 1 : yystatus;
}
