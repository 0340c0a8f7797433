%glr-parser
%%
s: ;
