%token A /* never
%%
s: A;
