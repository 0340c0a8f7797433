/* With `parse.error custom`: the message that `detailed` gives, marked as ours. */

static int yyreport_syntax_error(const yypcontext_t *context AND_INPUT(Input *input)) {
  yysymbol_kind_t expected[4];
  const int count = yypcontext_expected_tokens(context, expected, 4);
  (void)ONLY_INPUT(input, 0);
  printf("custom syntax error, unexpected %s", yysymbol_name(yypcontext_token(context)));
  for (int i = 0; i < count; ++i) {
    printf("%s%s", i == 0 ? ", expecting " : " or ", yysymbol_name(expected[i]));
  }
  report(PLACE(*yypcontext_location(context)), "");
  return 0;
}
