/* The lexer and `main` for the C interface. With a header, it is a translation unit of its own. */

int live_numbers;

static Input the_input;
static Span last_span;

int API(lex)(LEX_PARAMETERS) {
#if !WITH_PURE
  VALUE_TYPE *value = &API(lval);
#endif
  long number;
  const int character = scan(ONLY_INPUT(input, &the_input), &last_span, &number);
#if WITH_LOCATIONS
#if !WITH_PURE
  LOCATION_TYPE *location = &API(lloc);
#endif
  memset(location, 0, sizeof *location);
  BEGIN_OF(*location) = last_span.begin;
  END_OF(*location) = last_span.end;
#endif
  switch (character) {
#define CASE(character, name) case character: return TOKEN(name);
    PLAIN_TOKENS(CASE)
    case '0': (*value) NUMBER_MEMBER = make(number); return TOKEN(NUMBER);
    case '#': report(last_span.begin, last_span.end, "bad character"); return ERROR_TOKEN;
    default: return UNDEFINED_TOKEN;
  }
}

void API(error)(ERROR_PARAMETERS) {
  if (ONLY_INPUT(input, &the_input) != &the_input) abort();
#if ERROR_HAS_LOCATION
  report(PLACE(*location), message);
#else
  report(last_span.begin, last_span.end, message);
#endif
}

#if WITH_PUSH
static int push_next_token(API(pstate) *state) {
#if WITH_PURE && WITH_LOCATIONS
  static VALUE_TYPE value;
  LOCATION_TYPE location;
  const int kind = API(lex)(&value, &location AND_INPUT(&the_input));
  return API(push_parse)(state, kind, &value, &location AND_INPUT(&the_input));
#elif WITH_PURE
  static VALUE_TYPE value;
  const int kind = API(lex)(&value AND_INPUT(&the_input));
  return API(push_parse)(state, kind, &value AND_INPUT(&the_input));
#else
  extern int API(char);
  API(char) = API(lex)(ONLY_INPUT(&the_input, ));
  return API(push_parse)(state AND_INPUT(&the_input));
#endif
}

static int parse(int turn) {
#if WITH_PULL
  if (turn % 3 == 0) return API(parse)(ONLY_INPUT(&the_input, ));
#endif
  API(pstate) *state = API(pstate_new)();
  int status = YYPUSH_MORE;
#if WITH_PULL
  if (turn % 3 == 1) status = API(pull_parse)(state AND_INPUT(&the_input));
#endif
  while (status == YYPUSH_MORE) status = push_next_token(state);
  API(pstate_delete)(state);
  (void)turn;
  return status;
}
#else
#define parse(turn) API(parse)(ONLY_INPUT(&the_input, ))
#endif

int main(int argc, char **argv) {
  for (int i = 1; i < argc; ++i) {
#if WITH_TRACE
    API(debug) = i == 1;
#endif
    the_input.text = argv[i];
    the_input.column = 1;
    const int status = parse(i);
    printf("status %d, %d live\n", status, live_numbers);
  }
  return 0;
}
