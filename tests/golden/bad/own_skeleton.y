%skeleton "mine.m4"
%%
s: ;
