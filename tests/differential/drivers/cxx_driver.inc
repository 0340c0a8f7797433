// The lexer, error reports and `main` of the C++ class.

#if WITH_TOKEN_CONSTRUCTOR
#if WITH_LOCATIONS
#define NAMED(kind) return Parser::make_##kind(*location)
#else
#define NAMED(kind) return Parser::make_##kind()
#endif
#define LITERAL(kind) return Parser::symbol_type(kind AND_LOCATION(*location))
#define TYPED_NAMED(kind, type) \
  return Parser::make_##kind(type(fresh_value()) AND_LOCATION(*location))
#define TYPED_LITERAL(kind, type) \
  return Parser::symbol_type(kind, type(fresh_value()) AND_LOCATION(*location))
#else
#if WITH_VARIANT
#define SET_VALUE(type) value->emplace<type>(fresh_value())
#else
#define SET_VALUE(type) new (value) type(fresh_value())
#endif
#define NAMED(kind) return Parser::token::kind
#define LITERAL(kind) return kind
#define TYPED_NAMED(kind, type) SET_VALUE(type); NAMED(kind)
#define TYPED_LITERAL(kind, type) SET_VALUE(type); LITERAL(kind)
#endif
#define EXPANDED(macro, kind) macro(kind)

LEXER {
  const int token = next_token();
  fprintf(stderr, " live=%d", live_values);
  CHECK_PARAMETER();
#if !WITH_TOKEN_CONSTRUCTOR
  (void)value;
#elif WITH_LOCATIONS
  yy::location place, *location = &place;
#endif
  LOCATE(*location);
  switch (token) {
    TOKEN_CASES
    case RETURN_YYERROR: NAMED(YYerror);
    case RETURN_YYUNDEF: NAMED(YYUNDEF);
#if !WITH_TOKEN_CONSTRUCTOR
    case RETURN_UNKNOWN: return 1;
    case RETURN_HUGE: return 1 << 30;
    case RETURN_NEGATIVE: return -7;
#endif
    case THROW:
      if (one_in(4)) throw Surprise();
      THROW_SYNTAX_ERROR(*location);
    default: EXPANDED(NAMED, END_OF_INPUT);
  }
}

void yy::parser::error(LOCATION_AND(const location_type& at) const std::string& message) {
  note("yyerror");
  mark(message.c_str());
  PLACE(at);
}

#if WITH_CUSTOM_ERROR
void yy::parser::report_syntax_error(const context& where) const {
  symbol_kind_type expected[TOKEN_COUNT + 1];
  // These come first because they may trace.
  const int total = where.expected_tokens(nullptr, 0);
  const int if_few = where.expected_tokens(expected, 1);
  const int count = where.expected_tokens(expected, TOKEN_COUNT + 1);
  fprintf(stderr, "\nreport %d %d", total, if_few);
  mark(where.token() == symbol_kind::S_YYEMPTY ? "nothing" : symbol_name(where.token()));
  PLACE(where.location());
  for (int i = 0; i < count; ++i) mark(symbol_name(expected[i]));
}
#endif

int main() {
  setvbuf(stderr, nullptr, _IOLBF, BUFSIZ);
  while (start_run()) {
    try {
#if WITH_PARAMETER
      Parser parser(PARAMETER);
#else
      Parser parser;
#endif
#if WITH_TRACE
      parser.set_debug_level(1);
#endif
      const int status = parser.parse();
      fprintf(stderr, "\nstatus %d", status);
    } catch (const Surprise&) {
      note("surprise");
    }
    fprintf(stderr, " live=%d objects=%d", live_values, live_objects);
  }
}
