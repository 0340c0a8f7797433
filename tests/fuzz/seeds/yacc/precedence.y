%token NUM 300 "number"
%left '+' '-'
%right '^'
%nonassoc '<'
%precedence NEG
%%
e: e '+' e | e '^' e | e '<' e | '-' e %prec NEG | '(' error ')' | "number";
