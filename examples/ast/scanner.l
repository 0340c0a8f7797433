/* A reentrant scanner: all its state, the location included, belongs to one call of toy::parse. */

%option 8bit never-interactive nodefault noinput nounistd nounput noyywrap warn
%option reentrant extra-type="toy::location*"

%{
#include <climits>
#include <cmath>
#include <new>

#include "parser.tab.hpp"

using toy::Parser;

#define YY_USER_ACTION where.step(); where.columns(yyleng);
%}

%%

%{
  toy::location& where = *yyextra;
%}

[ \t\r]+|#.*  ;
\n+           where.lines(yyleng);

"if"          return Parser::make_IF(where);
"else"        return Parser::make_ELSE(where);
"while"       return Parser::make_WHILE(where);
"print"       return Parser::make_PRINT(where);
"="           return Parser::make_ASSIGN(where);
";"           return Parser::make_SEMICOLON(where);
"("           return Parser::make_OPEN(where);
")"           return Parser::make_CLOSE(where);
"{"           return Parser::make_OPEN_BLOCK(where);
"}"           return Parser::make_CLOSE_BLOCK(where);
"+"           return Parser::make_PLUS(where);
"-"           return Parser::make_MINUS(where);
"*"           return Parser::make_TIMES(where);
"/"           return Parser::make_DIVIDE(where);
"%"           return Parser::make_MODULO(where);
"<"           return Parser::make_LESS(where);
">"           return Parser::make_GREATER(where);
"=="          return Parser::make_EQUAL(where);
"!="          return Parser::make_UNEQUAL(where);

[a-zA-Z_][a-zA-Z0-9_]*  return Parser::make_NAME(yytext, where);

[0-9]+(\.[0-9]+)? {
  const double value = std::strtod(yytext, nullptr);
  if (!std::isfinite(value)) throw Parser::syntax_error(where, "number too large");
  return Parser::make_NUMBER(value, where);
}

.             throw Parser::syntax_error(where, "invalid character");
<<EOF>>       { where.step(); return Parser::make_YYEOF(where); }

%%

toy::ParseResult toy::parse(std::string_view text) {
  if (text.size() > INT_MAX / 2) throw std::length_error("the program is too long");

  location where;
  yyscan_t scanner = nullptr;
  if (yylex_init_extra(&where, &scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  yy_scan_bytes(text.data(), static_cast<int>(text.size()), scanner);

  ParseResult result;
  Parser parser(scanner, result);
  if (parser.parse() != 0 || !result.errors.empty()) result.program.reset();
  return result;
}
