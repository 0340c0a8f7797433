%{
int i;
%}
%expect 1
%start s
%%
s: 'i' s | 'i' s 'e' s | 'x';
u: u;
