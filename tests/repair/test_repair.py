"""Error repair in generated parsers, with the C interface and the C++ class."""

import random
import re

from harness import TestCase, Toolchain

RULES = r"""
%token RETURN "return" NAME "name"
%token <TEXT> NUMBER "number"
%left '+'
%left '*'
%%
program: statements;
statements: %empty | statements statement;
statement
  : NAME '=' expression ';' { puts("assign"); }
  | RETURN expression ';' { printf("return %d-%d\n", FIRST(@3), LAST(@3)); }
  | '{' statements '}'
  MORE_RULES
  ;
expression
  : expression '+' expression
  | expression '*' expression
  | '(' expression ')'
  | NUMBER { printf("number %s\n", SHOW($1)); USED($1); }
  ;
"""

# A character a token: r is `return`, a letter a name, # an error that the lexer reports itself.
C_GRAMMAR = r"""
%define parse.repair
%define api.pure full
%locations
%param { const char **input }
%union { char *text; }
%destructor { free($$); } <text>
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define FIRST(Location) (Location).first_column
#define LAST(Location) (Location).last_column
#define SHOW(Text) ((Text) ? (Text) : "none")
#define USED(Text) free(Text)
#define MAKE(Character) text_of(Character)
static int allocations_left = -1;
#define YYMALLOC(Size) (allocations_left-- == 0 ? NULL : malloc(Size))
static char *text_of(int c) { char *text = (char *) calloc(2, 1); *text = (char) c; return text; }
static void yyerror(YYLTYPE *where, const char **input, const char *message) {
  (void) input;
  printf("%d: %s\n", where->first_column, message);
}
static int yylex(YYSTYPE *value, YYLTYPE *where, const char **input) {
  int c = **input;
  where->first_column = where->last_column;
  if (c == 0) return 0;
  ++*input;
  ++where->last_column;
  if (c >= '0' && c <= '9') { value->text = text_of(c); return NUMBER; }
  if (c == '#') { puts("bad character"); return YYerror; }
  return c == 'r' ? RETURN : c >= 'a' && c <= 'z' ? NAME : c;
}
}
DECLARATIONS
RULES
%%
EPILOGUE
int main(int argc, char **argv) {
  static char line[1 << 21];
  while (fgets(line, sizeof line, stdin)) {
    const char *input = line;
    line[strcspn(line, "\n")] = 0;
    if (argc > 1) allocations_left = atoi(argv[1]);
    printf("= %d\n", yyparse(&input));
  }
  return 0;
}
"""

CLASS_GRAMMAR = r"""
%language "c++"
%define parse.repair
%define api.value.type variant
%define api.token.constructor
%define parse.assert
%locations
%param { const char *&input }
%code requires {
#include <memory>
#include <string>
}
%code {
#include <cstdio>
#define FIRST(Location) (Location).begin.column
#define LAST(Location) (Location).end.column
#define SHOW(Text) ((Text) ? (Text)->c_str() : "none")
#define USED(Text)
#define MAKE(Character) std::unique_ptr<std::string>(new std::string(1, Character))
static yy::location where;
void yy::parser::error(const location &at, const std::string &message) {
  if (message == "bad character") puts(message.c_str());
  else printf("%d: %s\n", at.begin.column, message.c_str());
}
static yy::parser::symbol_type yylex(const char *&input) {
  using parser = yy::parser;
  const char c = *input;
  where.step();
  if (c == 0) return parser::make_YYEOF(where);
  ++input;
  where.columns(1);
  if (c >= '0' && c <= '9') return parser::make_NUMBER(MAKE(c), where);
  if (c == '#') throw parser::syntax_error(where, "bad character");
  if (c == '@') throw 42;
  if (c == 'r') return parser::make_RETURN(where);
  return c >= 'a' && c <= 'z' ? parser::make_NAME(where) : parser::symbol_type(c, where);
}
}
DECLARATIONS
RULES
%%
EPILOGUE
int main() {
  for (std::string line; std::getline(std::cin, line);) {
    const char *input = line.c_str();
    where = yy::location();
    try {
      printf("= %d\n", yy::parser(input).parse());
    } catch (int) {
      puts("thrown");
    }
  }
}
"""

ACTION_RULES = """
  | error ';' { puts("error rule"); yyerrok; }
  | '!' ';' { YYABORT; }
  | '?' ';' { YYERROR; }
  | '.' ';' { YYACCEPT; }
  | '~' cleared ';'
  | '~' '~' ';'
  ;
cleared: %empty { yyclearin; }
"""


def random_lines(seed, count, alphabet):
    """Valid programs with a few edits each, and some that are noise."""
    chance = random.Random(seed)
    statements = ["x=1;", "r(1+2)*3;", "{y=4*(5);}", "{{r6;}x=7+8;}"]
    for number in range(count):
        text = list("".join(chance.choices(statements, k=chance.randint(1, 6))))
        for _ in range(chance.randint(1, 4) if number % 10 else 30):
            at = chance.randrange(len(text) + 1)
            text[at : at + chance.randint(0, 1)] = chance.choices(alphabet, k=chance.randint(0, 1))
        yield "".join(text)


class Repair:
    """What holds for both interfaces. Every parser is built strictly, and with the sanitizers."""

    def generate(self, declarations="", more_rules="", epilogue="", options=()):
        rules = RULES.replace("MORE_RULES", more_rules).replace("TEXT", self.text_type)
        grammar = self.grammar.replace("RULES", rules).replace("DECLARATIONS", declarations)
        self.write("g.y", grammar.replace("EPILOGUE", epilogue))
        self.seuyacc("g.y", "-o", "g.c", *options)

    def build(self, flags=(), **parts):
        self.generate(**parts)
        toolchain = Toolchain("clang", self.standards[0], sanitize=True)
        self.parser = self.compile("g.c", toolchain=toolchain, flags=flags)

    def run_on(self, text, *arguments):
        return self.execute(self.parser, *arguments, stdin=text + "\n").stdout.splitlines()

    def reports(self, text):
        lines = self.run_on(text)
        return [line.replace("syntax error, ", "") for line in lines if re.match(r"\d|=|bad|err", line)]

    def test_repairs(self):
        self.build()
        for text, expected in {
            "x=1;r2;": ["= 0"],
            "x=1r2;": ["4: missing ';' before 'return'", "= 3"],
            "x=1y=2;": ["4: missing ';' before 'name'", "= 3"],
            "x=(1;": ["5: missing ')' before ';'", "= 3"],
            "x=1);": ["4: unexpected ')'", "= 3"],
            "x=1+);": ["5: expected number instead of ')'", "= 3"],
            "{{x=(1": ["7: missing ')' ';' '}' '}' at end of input", "= 3"],
            "x1y=2;": ["2: missing '=' before number, then missing ';' before 'name'", "= 3"],
            "x=1$;": ["4: unexpected invalid token", "= 3"],
            "x=1 2;r3;y=4r5;": [
                "4: expected '+' instead of invalid token",
                "13: missing ';' before 'return'",
                "= 3",
            ],
            # Both ';' and '+' let three tokens pass, but only one of them lets the input end.
            "x=(1(2)+3);": ["5: missing '+' before '('", "= 3"],
            # Replacing the space by '+' lets three tokens pass, but then the ')' is one too many.
            "x=1 2+3+4);": ["4: expected '+' '(' instead of invalid token", "= 3"],
            "x=1#;": ["bad character", "= 3"],
            "x=1r#2;": ["bad character", "4: missing ';' before 'return', then unexpected invalid token", "= 3"],
        }.items():
            with self.subTest(text):
                self.assertEqual(self.reports(text), expected)

        with self.subTest("actions run once, after the report, and see a default value"):
            self.assertEqual(
                self.run_on("x=1+;"),
                ["number 1", "5: syntax error, missing number before ';'", "number none", "assign", "= 3"],
            )
        with self.subTest("an inserted token is empty, and the lexer keeps its place"):
            places = [line for line in self.run_on("r1r2;r3;r4;") if line.startswith("return")]
            self.assertEqual(places, ["return 3-3", "return 5-6", "return 8-9", "return 11-12"])
        with self.subTest("too many missing tokens"):
            self.assertEqual(self.reports("x=" + "(" * 60 + "1"), ["64: syntax error", "= 3"])
        with self.subTest("a long stretch of noise is skipped"):
            self.assertEqual(self.reports("x=1;" + "$" * 1000 + "r2;"), ["5: syntax error", "= 3"])
        with self.subTest("a deep stack"):
            deep = "x=" + "(" * 200_000 + "1 " + ")" * 200_000 + ";"
            self.assertEqual(self.reports(deep), ["200004: unexpected invalid token", "= 3"])
        with self.subTest("random input leaks nothing"):
            results = self.run_on("\n".join(random_lines(1, 200, "xr19=;+*(){}$#")))
            self.assertEqual(sum(line in ("= 0", "= 3") for line in results), 200)

    def test_the_user_supplies_and_forbids_values(self):
        self.build(declarations="%inserter { $$ = MAKE('0'); } NUMBER\n%no-insert '+' ')'")
        self.assertIn("number 0", self.run_on("x=;"))
        self.assertEqual(self.reports("x=(1(2)+3);")[0], "5: missing '*' before '('")
        self.assertEqual(self.reports("x=(1;r2;"), ["5: syntax error", "= 3"])

    def test_panic_mode_alone(self):
        self.build(flags=["-DYYREPAIR_WORK=0"], options=["-Dparse.error=detailed", "-t"])
        self.assertEqual(
            self.reports("x=(1r2;$$$y=3;"),
            ["5: unexpected return, expecting '+' or '*' or ')'",
             "8: unexpected invalid token, expecting end of file or return or name or '{'", "= 3"],
        )
        self.assertEqual(self.reports("x=1;{")[-1], "= 3")
        self.run_on("\n".join(random_lines(2, 200, "xr19=;+*(){}$#")))

    def test_error_rules_and_actions_that_interfere(self):
        self.build(more_rules=ACTION_RULES, flags=["-DYYREPAIR_WORK=20000"])
        self.assertEqual(self.reports("x=1r2;"), ["4: missing ';' before 'return'", "= 3"])
        self.assertEqual(self.reports("x" + "$" * 99 + ";r2;"), ["2: syntax error", "error rule", "= 3"])
        self.assertEqual(self.reports("!x=1;r2;"), ["2: missing ';' before 'name'", "= 1"])
        self.assertEqual(self.reports(".x=1;r2;"), ["2: missing ';' before 'name'", "= 3"])
        self.assertEqual(self.reports("?x=1;r2;"), ["2: missing ';' before 'name'", "error rule", "= 3"])
        results = self.run_on("\n".join(random_lines(3, 600, "xr19=;;;+*(){}$#!?.~")))
        self.assertEqual(sum(line.startswith("=") for line in results), 600)

    def test_custom_reports_see_the_repair(self):
        self.build(epilogue=self.custom_report, options=["-Dparse.error=custom"])
        self.assertEqual(self.reports("x=1r2;"), ["3 expected at return: missing ';' before 'return'", "= 3"])
        self.assertEqual(self.reports("$" * 99), ["4 expected at invalid token: none", "= 3"])

    def test_silent_under_strict_warnings(self):
        self.generate()
        for compiler, standard in zip(("gcc", "clang", "gcc"), self.standards):
            self.compile("g.c", toolchain=Toolchain(compiler, standard, "-O2"), flags=["-c"])

    def test_a_parser_without_the_option_has_none_of_it(self):
        self.generate(options=["-Fparse.repair=false"])
        self.assertNotIn("repair", self.read("g.c").lower().replace(str(self.scratch), ""))


class CInterface(Repair, TestCase):
    grammar = C_GRAMMAR
    text_type = "text"
    standards = ("c99", "c11", "c++11")
    custom_report = r"""
static int yyreport_syntax_error(const yypcontext_t *context, const char **input) {
  const char *repair = yypcontext_repair(context);
  (void) input;
  printf("%d expected at %s: %s\n", yypcontext_expected_tokens(context, NULL, 0),
         yysymbol_name(yypcontext_token(context)), repair ? repair : "none");
  (void) yyerror;
  return 0;
}"""

    def test_failed_allocation(self):
        self.build()
        text = "{{x=((1r2;"
        for allowed in "01":
            self.assertEqual(
                self.run_on(text, allowed)[1:], ["8: syntax error", "8: memory exhausted", "= 2"]
            )
        # Without room for a larger search, the fallback still works.
        text = "x=1+" + "=" * 9 + "2;r3;"
        self.assertEqual(self.reports(text), ["5: unexpected" + " '='" * 9, "= 3"])
        self.assertIn("5: syntax error", self.run_on(text, "2"))

    def test_a_lexer_with_feedback_can_classify_queued_tokens_again(self):
        self.write("g.y", r"""
%define parse.repair
%token NAME TYPE
%{
#include <stdio.h>
static const char *input = "((x))(t!t.t.";
static int is_type[128];
static int classify(int c) { return c < 'a' ? c : is_type[c] ? TYPE_CODE : NAME_CODE; }
#ifdef REFRESH
#define YYREPAIR_REFRESH() (yychar = classify(yylval))
#endif
%}
%code {
static int yylex(void) { return classify(yylval = *input ? *input++ : 0); }
static void yyerror(const char *message) { puts(message); }
}
%%
items: %empty | items item;
item: NAME '!' { is_type[$1] = 1; } | TYPE '.' | group;
group: '(' group ')' | '(' NAME ')';
%%
int main(void) { return yyparse(); }
""".replace("TYPE_CODE", "259").replace("NAME_CODE", "258").replace("((x))(t", "((x)t"))
        self.seuyacc("g.y", "-o", "g.c")
        stale = self.execute(self.compile("g.c"), status=3).stdout.splitlines()
        fresh = self.execute(self.compile("g.c", flags=["-DREFRESH"]), status=3).stdout.splitlines()
        self.assertEqual((len(stale), len(fresh)), (2, 1))


class CxxClass(Repair, TestCase):
    grammar = CLASS_GRAMMAR
    text_type = "std::unique_ptr<std::string>"
    standards = ("c++11", "c++20")
    custom_report = r"""
void yy::parser::report_syntax_error(const context &at) const {
  printf("%d expected at %s: %s\n", at.expected_tokens(nullptr, 0), symbol_name(at.token()),
         at.repair() ? at.repair() : "none");
}"""

    def test_an_exception_while_reading_ahead_frees_the_queue(self):
        self.build()
        self.assertEqual(self.run_on("x=1 2 3@")[-1], "thrown")
