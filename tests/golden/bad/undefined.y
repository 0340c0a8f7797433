%token NUMBER
%%
expression: expresion '+' term | term;
term: NUMBR | unheard_of;
