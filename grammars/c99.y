/* The phrase structure of ISO C99 (annex A.2 of the standard), after preprocessing.

   The grammar has no actions. C needs its lexer to tell typedef names from other identifiers,
   and c99.l does so by following the declarations itself, with no help from the parser. */

%{
int yylex(void);
void yyerror(const char *message);
%}

%token IDENTIFIER
%token CONSTANT        /* integer, floating or character */
%token STRING_LITERAL  /* adjacent literals are one token */
%token SIZEOF

/*     ->     ++     --     <<      >>       <=    >=    ==    !=    &&     ||  */
%token PTR_OP INC_OP DEC_OP LEFT_OP RIGHT_OP LE_OP GE_OP EQ_OP NE_OP AND_OP OR_OP

/*     *=         /=         %=         +=         -=  */
%token MUL_ASSIGN DIV_ASSIGN MOD_ASSIGN ADD_ASSIGN SUB_ASSIGN

/*     <<=         >>=          &=         ^=         |=  */
%token LEFT_ASSIGN RIGHT_ASSIGN AND_ASSIGN XOR_ASSIGN OR_ASSIGN

%token TYPE_NAME       /* an identifier that a typedef in scope declares */

%token TYPEDEF EXTERN STATIC AUTO REGISTER INLINE RESTRICT
%token CHAR SHORT INT LONG SIGNED UNSIGNED FLOAT DOUBLE CONST VOLATILE VOID
%token BOOL COMPLEX IMAGINARY  /* _Bool, _Complex, _Imaginary */
%token STRUCT UNION ENUM
%token ELLIPSIS        /* ... */
%token CASE DEFAULT IF ELSE SWITCH WHILE DO FOR GOTO CONTINUE BREAK RETURN

%start translation_unit
%expect 1  /* the dangling else; see selection_statement */

%%

/* ---- Expressions (6.5), from the tightest binding to the loosest ----------------------------- */

primary_expression:
    IDENTIFIER
  | CONSTANT
  | STRING_LITERAL
  | '(' expression ')'
  ;

postfix_expression:
    primary_expression
  | postfix_expression '[' expression ']'
  | postfix_expression '(' ')'
  | postfix_expression '(' argument_expression_list ')'
  | postfix_expression '.' IDENTIFIER
  | postfix_expression PTR_OP IDENTIFIER
  | postfix_expression INC_OP
  | postfix_expression DEC_OP
  | '(' type_name ')' '{' initializer_list '}'
  | '(' type_name ')' '{' initializer_list ',' '}'
  ;

argument_expression_list:
    assignment_expression
  | argument_expression_list ',' assignment_expression
  ;

unary_expression:
    postfix_expression
  | INC_OP unary_expression
  | DEC_OP unary_expression
  | unary_operator cast_expression
  | SIZEOF unary_expression
  | SIZEOF '(' type_name ')'
  ;

unary_operator:
    '&' | '*' | '+' | '-' | '~' | '!'
  ;

cast_expression:
    unary_expression
  | '(' type_name ')' cast_expression
  ;

multiplicative_expression:
    cast_expression
  | multiplicative_expression '*' cast_expression
  | multiplicative_expression '/' cast_expression
  | multiplicative_expression '%' cast_expression
  ;

additive_expression:
    multiplicative_expression
  | additive_expression '+' multiplicative_expression
  | additive_expression '-' multiplicative_expression
  ;

shift_expression:
    additive_expression
  | shift_expression LEFT_OP additive_expression
  | shift_expression RIGHT_OP additive_expression
  ;

relational_expression:
    shift_expression
  | relational_expression '<' shift_expression
  | relational_expression '>' shift_expression
  | relational_expression LE_OP shift_expression
  | relational_expression GE_OP shift_expression
  ;

equality_expression:
    relational_expression
  | equality_expression EQ_OP relational_expression
  | equality_expression NE_OP relational_expression
  ;

and_expression:
    equality_expression
  | and_expression '&' equality_expression
  ;

exclusive_or_expression:
    and_expression
  | exclusive_or_expression '^' and_expression
  ;

inclusive_or_expression:
    exclusive_or_expression
  | inclusive_or_expression '|' exclusive_or_expression
  ;

logical_and_expression:
    inclusive_or_expression
  | logical_and_expression AND_OP inclusive_or_expression
  ;

logical_or_expression:
    logical_and_expression
  | logical_or_expression OR_OP logical_and_expression
  ;

conditional_expression:
    logical_or_expression
  | logical_or_expression '?' expression ':' conditional_expression
  ;

assignment_expression:
    conditional_expression
  | unary_expression assignment_operator assignment_expression
  ;

assignment_operator:
    '=' | MUL_ASSIGN | DIV_ASSIGN | MOD_ASSIGN | ADD_ASSIGN | SUB_ASSIGN
  | LEFT_ASSIGN | RIGHT_ASSIGN | AND_ASSIGN | XOR_ASSIGN | OR_ASSIGN
  ;

expression:
    assignment_expression
  | expression ',' assignment_expression
  ;

/* That the value is constant is a matter for a compiler, not for the grammar. */
constant_expression:
    conditional_expression
  ;

/* ---- Declarations (6.7) ---------------------------------------------------------------------- */

declaration:
    declaration_specifiers ';'
  | declaration_specifiers init_declarator_list ';'
  ;

/* Specifiers come in any order; which combinations make sense is not a matter of syntax. */
declaration_specifiers:
    storage_class_specifier
  | storage_class_specifier declaration_specifiers
  | type_specifier
  | type_specifier declaration_specifiers
  | type_qualifier
  | type_qualifier declaration_specifiers
  | function_specifier
  | function_specifier declaration_specifiers
  ;

init_declarator_list:
    init_declarator
  | init_declarator_list ',' init_declarator
  ;

init_declarator:
    declarator
  | declarator '=' initializer
  ;

storage_class_specifier:
    TYPEDEF | EXTERN | STATIC | AUTO | REGISTER
  ;

type_specifier:
    VOID
  | CHAR
  | SHORT
  | INT
  | LONG
  | FLOAT
  | DOUBLE
  | SIGNED
  | UNSIGNED
  | BOOL
  | COMPLEX
  | IMAGINARY
  | struct_or_union_specifier
  | enum_specifier
  | TYPE_NAME
  ;

/* Tags have a name space of their own, so a tag is an IDENTIFIER even if it also names a type. */
struct_or_union_specifier:
    struct_or_union IDENTIFIER '{' struct_declaration_list '}'
  | struct_or_union '{' struct_declaration_list '}'
  | struct_or_union IDENTIFIER
  ;

struct_or_union:
    STRUCT | UNION
  ;

struct_declaration_list:
    struct_declaration
  | struct_declaration_list struct_declaration
  ;

struct_declaration:
    specifier_qualifier_list struct_declarator_list ';'
  ;

specifier_qualifier_list:
    type_specifier specifier_qualifier_list
  | type_specifier
  | type_qualifier specifier_qualifier_list
  | type_qualifier
  ;

struct_declarator_list:
    struct_declarator
  | struct_declarator_list ',' struct_declarator
  ;

struct_declarator:
    declarator
  | ':' constant_expression
  | declarator ':' constant_expression
  ;

enum_specifier:
    ENUM '{' enumerator_list '}'
  | ENUM IDENTIFIER '{' enumerator_list '}'
  | ENUM '{' enumerator_list ',' '}'
  | ENUM IDENTIFIER '{' enumerator_list ',' '}'
  | ENUM IDENTIFIER
  ;

enumerator_list:
    enumerator
  | enumerator_list ',' enumerator
  ;

enumerator:
    IDENTIFIER
  | IDENTIFIER '=' constant_expression
  ;

type_qualifier:
    CONST | RESTRICT | VOLATILE
  ;

function_specifier:
    INLINE
  ;

/* A declarator names what it declares; an abstract declarator is one with the name left out. */
declarator:
    pointer direct_declarator
  | direct_declarator
  ;

direct_declarator:
    IDENTIFIER
  | '(' declarator ')'
  | direct_declarator '[' type_qualifier_list assignment_expression ']'
  | direct_declarator '[' type_qualifier_list ']'
  | direct_declarator '[' assignment_expression ']'
  | direct_declarator '[' STATIC type_qualifier_list assignment_expression ']'
  | direct_declarator '[' type_qualifier_list STATIC assignment_expression ']'
  | direct_declarator '[' type_qualifier_list '*' ']'
  | direct_declarator '[' '*' ']'
  | direct_declarator '[' ']'
  | direct_declarator '(' parameter_type_list ')'
  | direct_declarator '(' identifier_list ')'
  | direct_declarator '(' ')'
  ;

pointer:
    '*'
  | '*' type_qualifier_list
  | '*' pointer
  | '*' type_qualifier_list pointer
  ;

type_qualifier_list:
    type_qualifier
  | type_qualifier_list type_qualifier
  ;

parameter_type_list:
    parameter_list
  | parameter_list ',' ELLIPSIS
  ;

parameter_list:
    parameter_declaration
  | parameter_list ',' parameter_declaration
  ;

parameter_declaration:
    declaration_specifiers declarator
  | declaration_specifiers abstract_declarator
  | declaration_specifiers
  ;

/* The parameters of an old-style definition, as in `int f(a, b) int a, b; { ... }`. */
identifier_list:
    IDENTIFIER
  | identifier_list ',' IDENTIFIER
  ;

type_name:
    specifier_qualifier_list
  | specifier_qualifier_list abstract_declarator
  ;

abstract_declarator:
    pointer
  | direct_abstract_declarator
  | pointer direct_abstract_declarator
  ;

direct_abstract_declarator:
    '(' abstract_declarator ')'
  | '[' ']'
  | '[' assignment_expression ']'
  | direct_abstract_declarator '[' ']'
  | direct_abstract_declarator '[' assignment_expression ']'
  | '[' '*' ']'
  | direct_abstract_declarator '[' '*' ']'
  | '(' ')'
  | '(' parameter_type_list ')'
  | direct_abstract_declarator '(' ')'
  | direct_abstract_declarator '(' parameter_type_list ')'
  ;

initializer:
    assignment_expression
  | '{' initializer_list '}'
  | '{' initializer_list ',' '}'
  ;

initializer_list:
    initializer
  | designation initializer
  | initializer_list ',' initializer
  | initializer_list ',' designation initializer
  ;

designation:
    designator_list '='
  ;

designator_list:
    designator
  | designator_list designator
  ;

designator:
    '[' constant_expression ']'
  | '.' IDENTIFIER
  ;

/* ---- Statements (6.8) ------------------------------------------------------------------------ */

statement:
    labeled_statement
  | compound_statement
  | expression_statement
  | selection_statement
  | iteration_statement
  | jump_statement
  ;

labeled_statement:
    IDENTIFIER ':' statement
  | CASE constant_expression ':' statement
  | DEFAULT ':' statement
  ;

compound_statement:
    '{' '}'
  | '{' block_item_list '}'
  ;

block_item_list:
    block_item
  | block_item_list block_item
  ;

block_item:
    declaration
  | statement
  ;

expression_statement:
    ';'
  | expression ';'
  ;

/* The one conflict: after `if (a) if (b) s`, an ELSE is shifted, and so joins the nearer IF. */
selection_statement:
    IF '(' expression ')' statement
  | IF '(' expression ')' statement ELSE statement
  | SWITCH '(' expression ')' statement
  ;

/* The first two clauses of a `for` bring their own semicolons. */
iteration_statement:
    WHILE '(' expression ')' statement
  | DO statement WHILE '(' expression ')' ';'
  | FOR '(' expression_statement expression_statement ')' statement
  | FOR '(' expression_statement expression_statement expression ')' statement
  | FOR '(' declaration expression_statement ')' statement
  | FOR '(' declaration expression_statement expression ')' statement
  ;

jump_statement:
    GOTO IDENTIFIER ';'
  | CONTINUE ';'
  | BREAK ';'
  | RETURN ';'
  | RETURN expression ';'
  ;

/* ---- External definitions (6.9) -------------------------------------------------------------- */

translation_unit:
    external_declaration
  | translation_unit external_declaration
  ;

external_declaration:
    function_definition
  | declaration
  ;

/* The declaration_list gives the parameter types of an old-style definition. */
function_definition:
    declaration_specifiers declarator declaration_list compound_statement
  | declaration_specifiers declarator compound_statement
  ;

declaration_list:
    declaration
  | declaration_list declaration
  ;
