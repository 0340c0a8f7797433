//%- Lets the skeletons and the user's actions write yy whatever the prefix is.
//% if renames_types

#define YYSTYPE $(API_PREFIX)STYPE
//% if locations
#define YYLTYPE $(API_PREFIX)LTYPE
//% end
//% end
//% if renames_names

#define yyparse $(name_prefix)parse
#define yylex $(name_prefix)lex
#define yyerror $(name_prefix)error
#define yydebug $(name_prefix)debug
#define yynerrs $(name_prefix)nerrs
//% if !pure
#define yylval $(name_prefix)lval
#define yychar $(name_prefix)char
//% if locations
#define yylloc $(name_prefix)lloc
//% end
//% end
//% if push
#define yypstate $(name_prefix)pstate
#define yypstate_new $(name_prefix)pstate_new
#define yypstate_clear $(name_prefix)pstate_clear
#define yypstate_delete $(name_prefix)pstate_delete
#define yypush_parse $(name_prefix)push_parse
#define yypull_parse $(name_prefix)pull_parse
//% end
/* Types too, since link-time optimisation compares them across files. */
#define yysymbol_kind_t $(name_prefix)_yysymbol_kind_t
#define yypcontext_t $(name_prefix)_yypcontext_t
#define yy_stack_t $(name_prefix)_yy_stack_t
//% end
