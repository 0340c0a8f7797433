//%- What error repair needs beside yyparse.
typedef yy_state_t yy_stack_state_t;

//% include repair_state.c

//% include repair_search.c

//% include repair_message.c

/* A token that has been read ahead. */
typedef struct yy_queued_t
{
  int yycode;
  YYSTYPE yyvalue;
//% if locations
  YYLTYPE yylocation;
//% end
} yy_queued_t;

/* Runs the %inserter of a token that repair makes up. */
static void
yy_run_inserter (int yykind, YYSTYPE *yyvaluep$(location_declaration)$(more_declarations))
{
  YY_USE (yyvaluep);
//% if locations
  YY_USE (yylocationp);
//% end
$(use_parse_parameters)
  switch (yykind)
    {
$(inserter_cases)
    default:
      break;
    }
}

/* Runs when a token that was read ahead becomes the lookahead. */
#ifndef YYREPAIR_REFRESH
# define YYREPAIR_REFRESH() ((void) 0)
#endif

/* These move the lookahead into a slot of the queue, and out of its first. */
#define YY_QUEUE_LOOKAHEAD(Slot) \
  do \
    { \
      yy_queued_t *yyqueued = yyqueue + (Slot); \
      yyqueued->yycode = yychar; \
      yyqueued->yyvalue = yylval; \
//% if locations
      yyqueued->yylocation = yylloc; \
//% end
      yychar = YY_NO_TOKEN; \
    } \
  while (0)
#define YY_TAKE_LOOKAHEAD() \
  do \
    { \
      yy_queued_t *yyqueued = yyqueue + yy_dequeue (&yyrepair); \
      yychar = yyqueued->yycode; \
      yylval = YY_MOVED (yy_value_t, yyqueued->yyvalue); \
//% if locations
      yylloc = yyqueued->yylocation; \
//% end
    } \
  while (0)
#define YY_DISCARD_QUEUED(Title) \
  do \
    { \
      yy_queued_t *yyqueued = yyqueue + yy_dequeue (&yyrepair); \
      YY_DISCARD (Title, YYTRANSLATE (yyqueued->yycode), &yyqueued->yyvalue, &yyqueued->yylocation); \
    } \
  while (0)
#define YY_RUN_INSERTER(Kind, Location) \
  yy_run_inserter (Kind, &yylval$(location_argument)$(more_arguments))

#define YY_REPAIR_RELEASE() \
  do \
    { \
      if (yyqueue) \
        { \
          yy_destroy (yyqueue, YY_QUEUE_SIZE); \
          YYFREE (yyqueue); \
        } \
      if (yyrepair.yyblock) \
        YYFREE (yyrepair.yyblock); \
      yyqueue = YY_NULLPTR; \
      yyrepair.yyblock = YY_NULLPTR; \
    } \
  while (0)
