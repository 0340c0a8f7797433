%{
int x;
%%
s: ;
