%union { int i; }
%token <i> NUM
%type <i> e
%%
e: '-' e { $$ = -$3; }
 | NUM { $2; } NUM { $$ = $2; }
 | e '+' e { $$ = $e + $lefft; }
 | e[left] '*' e[right] { $$ = $lefft * $0; }
 | untyped { $$ = $1; };
untyped: NUM { $$ = 1; };
