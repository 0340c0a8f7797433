/* The calculator of the option matrix. calculator.py puts the options' declarations in front,
   replaces the tag VALUE, and takes the locations out of parsers that have none.

   Numbers own memory, so one that is lost or freed twice shows. `make` creates one, and `take`
   reads one and is done with it. */

%token END 0 "end"
%token <VALUE> NUMBER "number"
%token MINUS "-" OPEN "(" OPEN_SQUARE "[" CLOSE ")" CLOSE_SQUARE "]"
%token PLUS "+" TIMES "*" DIVIDE "/" EQUAL "=" SEMICOLON ";"
%token ABORT "A" ACCEPT "Q" FATAL "F"
%nterm <VALUE> exp primary atom

%nonassoc "="
%left "+" "-"
%left "*" "/"
%precedence NEGATION
%precedence "A" "Q" "F"

%printer { PRINT(yyo, $$); } NUMBER exp primary atom

%%

input: %empty | input line;

line:
    exp ";"    { printf("%ld", take($1)); SHOW_PLACE(@1); puts(""); }
  | error ";"  { yyerrok; }
  ;

exp:
    primary
  | exp[left] "=" exp[right]  { $$ = make(take($left) == take($right)); }
  | exp "+" exp               { $$ = make(take($1) + take($3)); }
  | exp "-" exp               { $$ = make(take($1) - take($3)); }
  | exp "*" exp               { $$ = make(take($1) * take($3)); }
  | exp "/" exp
      {
        const long dividend = take($1), divisor = take($3);
        if (divisor == 0) {
          report(PLACE(@3), "division by zero");
          YYERROR;
        }
        $$ = make(dividend / divisor);
      }
  | "-" exp %prec NEGATION    { $$ = make(-take($2)); }
  | exp "A"                   { if (take($1)) YYABORT; $$ = make(0); }
  | exp "Q"                   { if (take($1)) YYACCEPT; $$ = make(0); }
  | exp "F" { FAIL_FATALLY(); } "F"  { $$ = make(take($1)); }
  ;

primary:
    atom
  | "(" exp ")"    { $$ = make(take($2)); }
  | "(" error ")"  { $$ = make(1111); }
  | "[" <VALUE>{ $$ = make(100); } exp "]"  { $$ = make(take($2) + take($3)); }
  ;

atom: "number";

%%
