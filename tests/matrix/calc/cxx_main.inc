// The lexer, error reports and `main` for the C++ class.

int live_numbers;

static Input the_input;

#if WITH_TOKEN_CONSTRUCTOR
#define MAKER(name) PASTE(PARSER::make_, name)
#define PASTE(left, right) left##right
#define RETURN(name) return MAKER(name)(ONLY_LOCATION(*location))
#else
#define RETURN(name) return PARSER::token::TOKEN(name)
#endif

LEXER {
  Span span;
  long number;
  const int character = scan(ONLY_INPUT(input, &the_input), &span, &number);
#if WITH_LOCATIONS
#if WITH_TOKEN_CONSTRUCTOR
  PARSER::location_type place, *location = &place;
#endif
  BEGIN_OF(*location) = span.begin;
  END_OF(*location) = span.end;
#endif
  switch (character) {
#define CASE(character, name) case character: RETURN(name);
    PLAIN_TOKENS(CASE)
    case '0':
#if WITH_TOKEN_CONSTRUCTOR
      return PARSER::make_NUMBER(make(number) AND_LOCATION(*location));
#elif WITH_POINTERS
      (*value) NUMBER_MEMBER = make(number);
      RETURN(NUMBER);
#else
      value->emplace<Number>(number);
      RETURN(NUMBER);
#endif
    case '#': report(span.begin, span.end, "bad character"); RETURN(ERROR_NAME);
    case 'S': throw PARSER::syntax_error(LOCATION_AND(*location) "thrown by the lexer");
    case 'X': throw std::bad_alloc();
    default: RETURN(UNDEFINED_NAME);
  }
}

void PARSER::error(LOCATION_AND(const location_type& at) const std::string& message) {
  report(PLACE(at), message.c_str());
}

#if WITH_CUSTOM_ERROR
void PARSER::report_syntax_error(const context& where) const {
  symbol_kind_type expected[4];
  const int count = where.expected_tokens(expected, 4);
  printf("custom syntax error, unexpected %s", symbol_name(where.token()));
  for (int i = 0; i < count; ++i) {
    printf("%s%s", i == 0 ? ", expecting " : " or ", symbol_name(expected[i]));
  }
  report(PLACE(where.location()), "");
}
#endif

// One parser serves all inputs, whichever way the one before ended.
static void parse_all(int argc, char** argv) {
  PARSER parser{ONLY_INPUT(&the_input, )};
  for (int i = 1; i < argc; ++i) {
#if WITH_TRACE
    parser.set_debug_level(i == 1);
#endif
    the_input = Input{argv[i], 1};
    try {
      const int status = i % 2 ? parser.parse() : parser();
      printf("status %d, %d live\n", status, live_numbers);
    } catch (const std::bad_alloc&) {
      printf("exception, %d live\n", live_numbers);
    }
  }
}

int main(int argc, char** argv) {
  parse_all(argc, argv);
  return live_numbers;
}
