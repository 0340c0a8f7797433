%union { int i; char *s; }
%pure-parser
%token <s> NAME
%token UNUSED
%type <i> s list
%left '+' '-'
%destructor { free($$); } <s>
%%
s: NAME | list | NAME NAME { $$ = *$1; } | loop;
list: | list { $<i>$ = 1; } ';' { $$ = $ 1; };
loop: loop '+';
lost: NAME;
