"""`%define parse.backend descent`."""

import itertools
import unittest

from harness import TestCase, Toolchain

DESCENT = "-Dparse.backend=descent"

# Every value is allocated, so that the sanitizer sees one that is freed twice or never.
OWNING = r"""%define api.pure full
%define api.prefix {my_}
%define parse.error verbose
%locations
%param {const char **input}
%union { int *number; }
%code top {
#include <stdio.h>
#include <stdlib.h>
}
%code {
static int yylex(YYSTYPE *yylval, YYLTYPE *yylloc, const char **input);
static void yyerror(YYLTYPE *place, const char **input, const char *message);
static int *make(int value);
static int take(int *number) { int value = *number; free(number); return value; }
}
%initial-action { @$.first_column = @$.last_column = 0; }
%token <number> DIGIT
%type <number> list item
%destructor { free($$); } <number>
%%
all: list { printf("%d at %d-%d\n", take($1), @1.first_column, @1.last_column); };
list:
    item list { $$ = make(take($1) + take($2)); }
  | '-' item <number>{ $$ = make(-*$2); } list { free($2); $$ = make(take($3) + take($4)); }
  | %empty { $$ = make(0); };
item:
    DIGIT
  | '(' list[inner] ')' { $$ = make(2 * take($inner)); }
  | '!' DIGIT { free($2); $$ = NULL; YYABORT; }
  | '.' DIGIT { free($2); $$ = NULL; YYACCEPT; };
%%
static int *make(int value) {
  int *number = (int *) malloc(sizeof *number);
  if (!number) abort();
  *number = value;
  return number;
}
static int yylex(YYSTYPE *yylval, YYLTYPE *yylloc, const char **input) {
  int c = **input ? *(*input)++ : 0;
  yylloc->first_column = ++yylloc->last_column;
  if (c < '0' || c > '9') return c == '?' ? MY_error : c;
  yylval->number = make(c - '0');
  return DIGIT;
}
static void yyerror(YYLTYPE *place, const char **input, const char *message) {
  (void) input;
  printf("%d: %s\n", place->first_column, message);
}
int main(int argc, char **argv) {
  while (--argc) {
    const char *input = *++argv;
    printf("status %d\n", yyparse(&input));
  }
  return 0;
}
"""

CONCATENATING = r"""%define api.value.type {std::string}
%code requires { #include <string> }
%code {
#include <iostream>
static int yylex() { int c = std::cin.get(); yylval = std::string(30, char(c)); return c < 0 ? 0 : c; }
static void yyerror(const char *message) { throw std::string(message); }
}
%%
all: text { std::cout << $1.size(); };
text: 'a' text { $$ = $1 + $2; } | %empty;
%%
int main() {
  try { return yyparse(); } catch (const std::string& message) { std::cout << message; }
}
"""


class DescentTest(TestCase):
    def build(self, grammar, toolchain, *options):
        self.write("g", grammar)
        self.seuyacc(DESCENT, "g", "-o", "g.c", *options)
        return self.compile("g.c", toolchain=toolchain)

    def test_actions_locations_errors_and_destructors(self):
        cases = {
            "1(2-3)-4": ["-5 at 1-8", "status 0"],
            "1" * 50_000: ["50000 at 1-50000", "status 0"],
            "1(2-)": ["5: syntax error, unexpected ')', expecting DIGIT or '(' or '!' or '.'", "status 1"],
            "1(2-3!": ["7: syntax error, unexpected end of file, expecting DIGIT", "status 1"],
            "1-2(3!4)": ["status 1"],
            "1(2.3": ["status 0"],
            "1(2?": ["status 1"],
            "1(" * 10_000: ["9999: nesting too deep", "status 2"],
        }
        toolchains = Toolchain("gcc", "c99", sanitize=True), Toolchain("clang", "c++20", "-O2")
        for toolchain, options in zip(toolchains, (["-t"], [])):
            lines = self.execute(self.build(OWNING, toolchain, *options), *cases).stdout.splitlines()
            self.assertEqual(lines, [line for expected in cases.values() for line in expected])

    def test_class_values_and_exceptions(self):
        parser = self.build(CONCATENATING, Toolchain("gcc", "c++11", sanitize=True))
        self.assertEqual(self.execute(parser, stdin="a" * 1000).stdout, "30000")
        self.assertEqual(self.execute(parser, stdin="a" * 1000 + "b").stdout, "30000syntax error")

    def test_agrees_with_the_ll1_table(self):
        grammar = "S -> A S' | ( S ) S\nS' -> b S' | eps\nA -> a | eps"
        parser = self.build(grammar, Toolchain("gcc", "c11", "-O2"), "--main")
        self.assertIn("\nyyparse_S (YY_PARAMETERS)\n", self.read("g.c"))
        for word in itertools.product("ab()", repeat=3):
            text = "\n".join(word)
            options = "--tokens", "--method=ll1", "--show=reductions,tree"
            expected = self.seuyacc("parse", "g", *options, stdin=text, status=None)
            result = self.execute(parser, stdin=text, status=expected.status)
            if expected.status == 0:
                self.assertEqual(result.stdout, expected.stdout)
            else:
                self.assertEqual(result.stderr.split(":")[1], expected.stderr.split(":")[1])

    def test_the_expected_tokens_include_those_of_empty_rules(self):
        parser = self.build("S -> A B c\nA -> a | eps\nB -> b | eps", Toolchain(), "--main")
        self.assertIn("expecting c or a or b", self.execute(parser, status=1).stderr)
        self.assertIn("expecting c or b\n", self.execute(parser, stdin="a\na", status=1).stderr)

    def test_the_report_has_the_sets_and_the_table(self):
        self.write("g.y", "%%\ns: 'a' s | %empty;")
        self.seuyacc(DESCENT, "-v", "g.y")
        for topic in "sets", "table":
            self.assertIn(self.seuyacc("show", topic, "g.y", "-m", "ll1").stdout, self.read("y.output"))

    def test_refusals(self):
        cases = [
            ("s: s 'a' | 'b';", [], "g.y:2:1: error: s is left-recursive"),
            ("s: 'a' | 'a' 'b';", [], "g.y:2:4: error: LL(1) conflict in s on 'a'"),
            ("s: 'a' | 'a' 'b';", [], "'seuyacc rewrite'"),
            ("s: 'a' | error;", [], "g.y:2:10: error: a recursive-descent parser cannot use error rules"),
            ("s: 'a';", ["-Lc++"], "descent is only for the C interface"),
            ("s: 'a';", ["-Dapi.push-pull=push"], "must be tables for a push parser"),
            ("s: 'a';", ["-Dlr.type=ielr"], "has no meaning for a recursive-descent parser"),
            ("s: 'a';", ["--xml"], "has no automaton"),
        ]
        for rules, options, message in cases:
            with self.subTest(message):
                self.write("g.y", "%%\n" + rules)
                self.assertIn(message, self.seuyacc(DESCENT, "g.y", *options, status=1).stderr)
                self.assertEqual(self.files(), ["g.y"])


if __name__ == "__main__":
    unittest.main()
