%expect 1
%token N
%%
e: e '+' e | e '*' e | N | name;
name: N;
