%define api.push-pull both
%define api.pure full
%define parse.lac full
%define api.value.type union
%token <int> N
%%
a: N | a '\n' N | error;
