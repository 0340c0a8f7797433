/* The grammar of a small language, whose actions build a tree of std::unique_ptr.
   docs/cpp.md walks through it. */

%require "3.8"
%language "c++"
%define api.namespace {toy}
%define api.parser.class {Parser}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.raw
%define api.location.file none
%define parse.error detailed
%define parse.lac full
%locations

%param {void* scanner}
%parse-param {ParseResult& result}

%code requires {
#include "parse.hpp"
}

%code provides {
#define YY_DECL toy::Parser::symbol_type yylex(void* yyscanner)
YY_DECL;
}

%code {
namespace {

/// Builds a node of the tree. The exception is caught by the parser, as a syntax error.
template <typename Node, typename... Parts>
std::unique_ptr<Node> make(const toy::location& where, Parts&&... parts) {
  auto node = std::make_unique<Node>(std::forward<Parts>(parts)...);
  if (node->height() > toy::max_height) throw toy::Parser::syntax_error(where, "nested too deeply");
  return node;
}

toy::Place place(const toy::location& where) { return {where.begin.line, where.begin.column}; }

}  // namespace
}

%token <double> NUMBER "number"
%token <std::string> NAME "name"
%token IF "if" ELSE "else" WHILE "while" PRINT "print"
%token ASSIGN "=" SEMICOLON ";" OPEN "(" CLOSE ")" OPEN_BLOCK "{" CLOSE_BLOCK "}"
%token PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" MODULO "%"
%token LESS "<" GREATER ">" EQUAL "==" UNEQUAL "!="

%nterm <ExpressionPtr> expression
%nterm <StatementPtr> statement conditional block
%nterm <std::vector<StatementPtr>> statements

%nonassoc "<" ">" "==" "!="
%left "+" "-"
%left "*" "/" "%"
%precedence NEGATION

%%

program:
    statements  { result.program = make<Block>(@$, $1); }
  ;

statements:
    %empty                { }
  | statements statement  { $$ = $1; $$.push_back($2); }
  | statements error ";"  { $$ = $1; yyerrok; }
  ;

statement:
    "name" "=" expression ";"  { $$ = make<Assignment>(@$, $1, $3); }
  | "print" expression ";"     { $$ = make<Print>(@$, $2); }
  | "while" expression block   { $$ = make<While>(@$, $2, $3); }
  | conditional
  ;

conditional:
    "if" expression block                     { $$ = make<If>(@$, $2, $3, nullptr); }
  | "if" expression block "else" block        { $$ = make<If>(@$, $2, $3, $5); }
  | "if" expression block "else" conditional  { $$ = make<If>(@$, $2, $3, $5); }
  ;

block:
    "{" statements "}"  { $$ = make<Block>(@$, $2); }
  ;

expression:
    "number"                       { $$ = make<Number>(@$, $1); }
  | "name"                         { $$ = make<Variable>(@$, place(@1), $1); }
  | "(" expression ")"             { $$ = $2; }
  | "-" expression %prec NEGATION  { $$ = make<Negation>(@$, $2); }
  | expression "+" expression      { $$ = make<Binary>(@$, place(@2), Operator::plus, $1, $3); }
  | expression "-" expression      { $$ = make<Binary>(@$, place(@2), Operator::minus, $1, $3); }
  | expression "*" expression      { $$ = make<Binary>(@$, place(@2), Operator::times, $1, $3); }
  | expression "/" expression      { $$ = make<Binary>(@$, place(@2), Operator::divide, $1, $3); }
  | expression "%" expression      { $$ = make<Binary>(@$, place(@2), Operator::modulo, $1, $3); }
  | expression "<" expression      { $$ = make<Binary>(@$, place(@2), Operator::less, $1, $3); }
  | expression ">" expression      { $$ = make<Binary>(@$, place(@2), Operator::greater, $1, $3); }
  | expression "==" expression     { $$ = make<Binary>(@$, place(@2), Operator::equal, $1, $3); }
  | expression "!=" expression     { $$ = make<Binary>(@$, place(@2), Operator::unequal, $1, $3); }
  ;

%%

void toy::Parser::error(const location_type& where, const std::string& message) {
  result.errors.emplace_back(place(where), message);
}
