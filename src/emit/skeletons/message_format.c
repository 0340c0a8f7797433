/* A syntax error names the unexpected token and at most four expected ones. */
#define YY_MOST_NAMED 5

static YY_INLINE const char *
yy_message_format (int yynamed)
{
  switch (yynamed)
    {
    case 1: return YY_("syntax error, unexpected %s");
    case 2: return YY_("syntax error, unexpected %s, expecting %s");
    case 3: return YY_("syntax error, unexpected %s, expecting %s or %s");
    case 4: return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    case 5: return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    default: return YY_("syntax error");
    }
}
