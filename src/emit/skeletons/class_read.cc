//%- Part of parse(): calls the lexer.
//% if token_constructor
          symbol_type yynext (yylex ($(lex_arguments)));
          yyla.move (yynext);
//% else
          yyla.kind_ = static_cast<symbol_kind_type> (yy_translate (yylex ($(lex_arguments))));
//% end
