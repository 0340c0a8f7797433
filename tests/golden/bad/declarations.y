%token <a> A 300
%token <b> A
%token B 300
%left C
%right C
%nterm A
%destructor { } A
%destructor { $1; } A
%%
s: A B C | %empty A;
B: A;
