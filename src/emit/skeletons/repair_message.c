//%- The wording of a repair, for every interface.
static const char *
yy_repair_name (int yykind)
{
  static const char *const yynames[] = {
$(repair_names)
  };
//% if plain_names
//% if translates
  if (yytranslatable[yykind])
    return yy_name (yykind);
//% end
//% end
  return yynames[yykind];
}

/* Adds a text to the message, or if there is no room for it ends that with "...". */
static void
yy_say (yy_repair_t *yyr, const char *yywords)
{
  size_t yyend = yyr->yymessage_length;
  if (yyend == sizeof yyr->yymessage)
    return;
  while (*yywords && yyend + sizeof "..." < sizeof yyr->yymessage)
    yyr->yymessage[yyend++] = *yywords++;
  if (*yywords)
    {
      for (yyend = yyr->yymessage_length, yywords = "..."; *yywords;)
        yyr->yymessage[yyend++] = *yywords++;
      yyr->yymessage_length = sizeof yyr->yymessage;
    }
  else
    yyr->yymessage_length = yyend;
  yyr->yymessage[yyend] = '\0';
}

static void
yy_say_token (yy_repair_t *yyr, const char *yybefore, int yykind)
{
  yy_say (yyr, yybefore);
  yy_say (yyr, yy_repair_name (yykind));
}

/* Words the edits that were just found, such as "missing ';' before 'return'". */
static void
yy_word_repair (yy_repair_t *yyr)
{
  const int *yyedits = yyr->yyedits;
  const char *yyjoint = ", ";
  int yyleft = yyr->yyedit_count;
  int yyposition = 0;
  yyr->yymessage_length = 0;
  yy_say (yyr, YY_("syntax error"));
  for (; yyleft > 0; yyjoint = ", then ")
    {
      int yyafter, yyinserts, yydeletes;
      for (; yyleft > 0 && yyedits[yyleft - 1] == YY_KEEP; --yyleft)
        ++yyposition;
      for (yyafter = yyleft; yyafter > 0 && yyedits[yyafter - 1] > 0;)
        --yyafter;
      yyinserts = yyafter < yyleft;
      yydeletes = yyafter > 0 && yyedits[yyafter - 1] == YY_DELETE;
      yy_say (yyr, yyjoint);
      yy_say (yyr, !yyinserts ? "unexpected" : yydeletes ? "expected" : "missing");
      while (yyleft > yyafter)
        yy_say_token (yyr, " ", yyedits[--yyleft]);
      if (yyinserts && yydeletes)
        yy_say (yyr, " instead of");
      else if (yyinserts && yy_queued_kind (yyr, yyposition) > 0)
        yy_say_token (yyr, " before ", yy_queued_kind (yyr, yyposition));
      else if (yyinserts)
        yy_say (yyr, " at end of input");
      for (; yyleft > 0 && yyedits[yyleft - 1] == YY_DELETE; --yyleft)
        yy_say_token (yyr, " ", yyr->yykinds[(yyr->yyfirst + yyposition++) % YY_QUEUE_SIZE]);
    }
}
