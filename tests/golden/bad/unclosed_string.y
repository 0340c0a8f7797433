%%
s: 'a' { puts("oops); }
 | "b ;
