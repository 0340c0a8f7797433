%tokn A
%token B 12x
%left
%%
s: A B
 | %prec
 | B ) B;
t B;
u: A { } <tag>;
