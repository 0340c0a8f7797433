//%- The lexer of --main: a token file, in whichever way an editor saved it.
static const char *yy_input_name = "<stdin>";
static char *yy_input;
static char *yy_next_line;
/* The kind that the last line named; null at the end of the input. */
static const char *yy_token_kind;

static const struct yy_kind
{
  const char *yyname;
  int yycode;
} yy_kinds[] = {
$(token_kinds)
};

/* Reads all of a file, with 4 zero bytes after it.  Null on failure. */
static char *
yy_read_all (FILE *yyfile, size_t *yysize)
{
  size_t yyroom = 1 << 16;
  char *yybytes = YY_NULLPTR;
  for (*yysize = 0;; yyroom *= 2)
    {
      char *yytrailing = YY_CAST (char *, realloc (yybytes, yyroom + 4));
      if (!yytrailing)
        break;
      yybytes = yytrailing;
      *yysize += fread (yybytes + *yysize, 1, yyroom - *yysize, yyfile);
      if (ferror (yyfile))
        break;
      if (*yysize < yyroom)
        {
          memset (yybytes + *yysize, 0, 4);
          return yybytes;
        }
    }
  free (yybytes);
  return YY_NULLPTR;
}

static char *
yy_put_utf8 (char *yyto, unsigned long yycode)
{
  int yytrailing = (yycode >= 0x80) + (yycode >= 0x800) + (yycode >= 0x10000);
  *yyto++ = YY_CAST (char, yytrailing ? (0xFF80UL >> yytrailing | yycode >> 6 * yytrailing) & 0xFF : yycode);
  while (yytrailing-- > 0)
    *yyto++ = YY_CAST (char, 0x80 | (yycode >> 6 * yytrailing & 0x3F));
  return yyto;
}

/* Turns UTF-16 into UTF-8, in a new block, and leaves any other text as it is. */
static char *
yy_decode (char *yybytes, size_t *yysize)
{
  const unsigned char *yyfrom = YY_REINTERPRET_CAST (const unsigned char *, yybytes);
  size_t yylow = (yyfrom[0] == 0xFE && yyfrom[1] == 0xFF) || (!yyfrom[0] && yyfrom[1]);
  char *yydecoded;
  char *yyto;
  unsigned long yyhalf = 0;
  size_t yyi;
  if (*yysize < 2 || !(yylow || (yyfrom[0] == 0xFF && yyfrom[1] == 0xFE) || (yyfrom[0] && !yyfrom[1])))
    return yybytes;
  yyto = yydecoded = YY_CAST (char *, calloc (*yysize + 2, 2));
  for (yyi = 0; yydecoded && yyi + 1 < *yysize; yyi += 2)
    {
      unsigned long yycode = yyfrom[yyi + yylow] + 256UL * yyfrom[yyi + 1 - yylow];
      if (yycode >> 10 == 0x36)
        yyhalf = yycode & 0x3FF;
      else
        yyto = yy_put_utf8 (yyto, yycode >> 10 == 0x37 ? 0x10000 + (yyhalf << 10) + (yycode & 0x3FF) : yycode);
    }
  *yysize = YY_CAST (size_t, yyto - yydecoded);
  free (yybytes);
  return yydecoded;
}

/* Returns null, or what went wrong. */
static const char *
yy_load_input (FILE *yyfile)
{
  size_t yysize = 0;
  yy_input = yyfile ? yy_read_all (yyfile, &yysize) : YY_NULLPTR;
  if (yy_input)
    yy_input = yy_decode (yy_input, &yysize);
  if (!yy_input)
    return strerror (errno);
  if (strlen (yy_input) < yysize)
    return "it is not text in UTF-8 or UTF-16";
  while (yysize > 0 && strchr ("\032\r\n", yy_input[yysize - 1]))
    yy_input[--yysize] = '\0';
  yy_next_line = yy_input;
  return YY_NULLPTR;
}

/* The length of the space of any width, or the byte-order mark, at the front of a text, or 0. */
static size_t
yy_space_length (const char *yyat)
{
  if (*yyat && strchr (" \t\v\f\240", *yyat))
    return 1;
  if (!strncmp (yyat, "\302\240", 2))
    return 2;
  if (!strncmp (yyat, "\342\200", 2) && yyat[2]
      && strchr ("\200\201\202\203\204\205\206\207\210\211\212\213\250\251\257", yyat[2]))
    return 3;
  if (!strncmp (yyat, "\342\201\237", 3) || !strncmp (yyat, "\342\201\240", 3))
    return 3;
  return !strncmp (yyat, "\357\273\277", 3) || !strncmp (yyat, "\343\200\200", 3) ? 3 : 0;
}

static char *
yy_skip_spaces (char *yyat)
{
  while (yy_space_length (yyat))
    yyat += yy_space_length (yyat);
  return yyat;
}

static char *
yy_skip_word (char *yyat)
{
  while (*yyat && !yy_space_length (yyat))
    {
      int yylength = yy_visible_length (YY_REINTERPRET_CAST (unsigned char *, yyat));
      yyat += yylength ? yylength : 1;
    }
  return yyat;
}

/* Cuts off the next line, without the spaces at its ends. */
static char *
yy_take_line (void)
{
  char *yyline = yy_skip_spaces (yy_next_line);
  char *yyend = yyline + strcspn (yyline, "\r\n");
  char *yyat;
  yy_next_line = yyend + (yyend[0] == '\r' && yyend[1] == '\n' ? 2 : *yyend != '\0');
  *yyend = '\0';
  for (yyat = yyend = yyline; *yyat; yyat = yy_skip_spaces (yyend))
    yyend = yy_skip_word (yyat);
  *yyend = '\0';
  ++yy_token_line;
  return yyline;
}

/* The code of the kind that runs from YYSTART to YYEND, or -1. */
static int
yy_find_kind (const char *yystart, const char *yyend)
{
  size_t yylength = YY_CAST (size_t, yyend - yystart);
  size_t yylow = 0;
  size_t yyhigh = sizeof yy_kinds / sizeof *yy_kinds;
  while (yylow < yyhigh)
    {
      const struct yy_kind *yymiddle = yy_kinds + (yylow + yyhigh) / 2;
      int yyorder = strncmp (yystart, yymiddle->yyname, yylength);
      if (yyorder == 0 && !yymiddle->yyname[yylength])
        return yymiddle->yycode;
      if (yyorder <= 0)
        yyhigh = (yylow + yyhigh) / 2;
      else
        yylow = (yylow + yyhigh) / 2 + 1;
    }
  return -1;
}

int
yylex (void)
{
  char *yyline;
  char *yyend;
  int yycode;
  yy_token_kind = YY_NULLPTR;
  do
    {
      if (!*yy_next_line)
        return 0;
      yyline = yy_take_line ();
    }
  while (!*yyline);
  yyend = yy_skip_word (yyline);
  yycode = yy_find_kind (yyline, yyend);
  /* A kind in quotes may have spaces. */
  if (yycode < 0 && (*yyline == '\'' || *yyline == '"') && strchr (yyend, *yyline))
    {
      yyend = yy_skip_word (strchr (yyend, *yyline));
      yycode = yy_find_kind (yyline, yyend);
    }
  yy_token_text = yy_skip_spaces (yyend);
  *yyend = '\0';
  yy_token_kind = yyline;
  return yycode < 0 ? YY_INVALID_TOKEN : yycode;
}
