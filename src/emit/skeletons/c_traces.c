#if $(API_PREFIX)DEBUG && !defined YYFPRINTF
# include <stdio.h>
#endif
#if !defined YYFPRINTF && ($(API_PREFIX)DEBUG || defined stderr)
# define YYFPRINTF fprintf
#endif
//% if locations

#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
# define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT (File, *(Location))
#elif !defined YYLOCATION_PRINT && YY_PLAIN_LOCATIONS && defined YYFPRINTF && defined stderr
/* Prints "LINE.COLUMN", then the end of a longer range.  Negative parts are left out. */
YY_MAYBE_UNUSED static void
yy_print_location (FILE *yyo, YYLTYPE const *yyrange)
{
  int yylast = yyrange->last_column ? yyrange->last_column - 1 : 0;
  YY_USE (yyo);
  if (yyrange->first_line >= 0)
    YYFPRINTF (yyo, "%d", yyrange->first_line);
  if (yyrange->first_line >= 0 && yyrange->first_column >= 0)
    YYFPRINTF (yyo, ".%d", yyrange->first_column);
  if (yyrange->last_line < 0)
    return;
  if (yyrange->last_line > yyrange->first_line)
    {
      YYFPRINTF (yyo, "-%d", yyrange->last_line);
      if (yylast >= 0)
        YYFPRINTF (yyo, ".%d", yylast);
    }
  else if (yylast >= 0 && yylast > yyrange->first_column)
    YYFPRINTF (yyo, "-%d", yylast);
}
# define YYLOCATION_PRINT yy_print_location
#elif !defined YYLOCATION_PRINT
# define YYLOCATION_PRINT(File, Location) ((void) 0)
#endif
#ifndef YY_LOCATION_PRINT
# define YY_LOCATION_PRINT(File, Location) YYLOCATION_PRINT (File, &(Location))
#endif
//% end

#if $(API_PREFIX)DEBUG
/* Nonzero prints a trace. */
int yydebug;

static void
yy_print_symbol (FILE *yyo, yysymbol_kind_t yykind, YYSTYPE *yyvaluep$(location_declaration)$(more_declarations))
{
  FILE *yyoutput = yyo;
  YY_USE (yyoutput);
  YY_USE (yyvaluep);
$(use_parse_parameters)
  YYFPRINTF (yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name (yykind));
//% if locations
  YY_USE (yylocationp);
  YYLOCATION_PRINT (yyo, yylocationp);
  YYFPRINTF (yyo, ": ");
//% end
  switch (YY_CAST (int, yykind))
    {
$(printer_cases)
    default:
      break;
    }
  YYFPRINTF (yyo, ")\n");
}

static void
yy_print_stack (const yy_state_t *yybottom, const yy_state_t *yytop)
{
  YYFPRINTF (stderr, "Stack now");
  for (; yybottom <= yytop; ++yybottom)
    YYFPRINTF (stderr, " %d", *yybottom);
  YYFPRINTF (stderr, "\n");
}

# define YY_IF_TRACING(Code) do { if (yydebug) { Code; } } while (0)
#else
# define YY_IF_TRACING(Code) ((void) 0)
#endif

#define YYDPRINTF(Arguments) YY_IF_TRACING (YYFPRINTF Arguments)
#define YY_STACK_PRINT(Bottom, Top) YY_IF_TRACING (yy_print_stack (Bottom, Top))
#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
  YY_IF_TRACING (YYFPRINTF (stderr, "%s ", Title); \
                 yy_print_symbol (stderr, Kind, Value$(location_argument)$(more_arguments)))

/* Runs the %destructor of a symbol that is thrown away. */
static void
yydestruct (const char *yytitle, yysymbol_kind_t yykind, YYSTYPE *yyvaluep$(location_declaration)$(more_declarations))
{
  YY_USE (yytitle);
  YY_USE (yyvaluep);
//% if locations
  YY_USE (yylocationp);
//% end
$(use_parse_parameters)
  YY_SYMBOL_PRINT (yytitle, yykind, yyvaluep, yylocationp);
  switch (YY_CAST (int, yykind))
    {
$(destructor_cases)
    default:
      break;
    }
}

#define YY_DISCARD(Title, Kind, Value, Location) \
  yydestruct (Title, Kind, Value$(location_argument)$(more_arguments))
