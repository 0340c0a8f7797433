%define lr.type ielr
%%
a: b b 'x' | c;
b: | a 'y';
c: b | 'x';
