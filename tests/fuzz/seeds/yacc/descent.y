%define parse.backend descent
%%
l: i l { $$ = $1; } | ;
i: '(' l ')' | 'x';
