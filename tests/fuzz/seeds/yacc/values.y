%union { int i; char *s; }
%token <s> ID _("name")
%type <i> a
%destructor { free($$); } <s> <*> <>
%printer { show(yyo, $$, @$); } a
%initial-action { @$.first_line = 1; }
%param {void *p}
%%
a[r]: ID[x] <i>{ $$ = 1; } ID { $r = $2 + $[x][0] + $<i>0; } | %empty { $$ = '}'; /* } */ };
%%
int end;
