%require "3.2"
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define parse.error detailed
%locations
%code requires { #include <string> }
%token <std::string> W
%token END 0
%nterm <std::vector<int>> l
%%
l: %empty {} | l W { $$ = $1; };
