%language "Java"
%%
s: ;
