"""`seuyacc parse --recover repair`, and that it agrees with a generated parser."""

import json
import random

from harness import PROJECT_ROOT, TestCase

SUMS = "E -> E + E | E * E | ( E ) | id\n"

SENTENCE = """INT IDENTIFIER ( VOID ) { INT IDENTIFIER [ CONSTANT ] = { CONSTANT , CONSTANT } ;
IF ( IDENTIFIER < CONSTANT ) { IDENTIFIER ( IDENTIFIER , STRING_LITERAL ) ; } ELSE RETURN ;
WHILE ( * IDENTIFIER ) IDENTIFIER = ( IDENTIFIER + CONSTANT ) * IDENTIFIER ; RETURN CONSTANT ; }
STRUCT IDENTIFIER { CHAR * IDENTIFIER ; } ;""".split()

# Reads token numbers; a line is an input.
DRIVER = r"""
#include <stdio.h>
int yyparse(void);
void yyerror(const char *message) { puts(message); }
static int at_end;
int yylex(void) {
  int code = 0;
  if (!at_end && scanf("%d", &code) != 1) code = 0;
  at_end = code == 0;
  return code;
}
int main(void) {
  while (!feof(stdin)) {
    at_end = 0;
    yyparse();
    puts("-");
  }
  return 0;
}
"""


class ParseRepair(TestCase):
    def parse(self, grammar, text, *options):
        self.write("g", grammar)
        command = "parse", "-Wnone", "g", "--text", text, *options
        return self.seuyacc(*command, status=None)

    def messages(self, grammar, text, *options):
        result = self.parse(grammar, text, "--format", "json", *options)
        self.assertEqual(result.status, 1, result)
        return [error["message"] for error in json.loads(result.stdout)["errors"]]

    def test_the_parenthesis_goes_and_an_operand_is_inserted(self):
        for method in "lr0", "slr", "lalr", "lr1", "ielr":
            options = "--recover", "repair", "--method", method
            self.assertEqual(self.messages(SUMS, "id + )", *options), ["expected id instead of ')'"])
        result = self.parse(SUMS, "id + )", "--recover", "repair", "--show", "reductions")
        self.assertEqual(result.stdout, "E -> id\nE -> id\nE -> E + E\n")

    def test_each_kind_of_message(self):
        for text, expected in {
            "( ( id": ["missing ')' ')' at end of input"],
            "id + id ) * id + id + id id": ["unexpected ')'", "missing '+' before id"],
            "id + $ id": ["unexpected '$'"],
        }.items():
            self.assertEqual(self.messages(SUMS, text, "--recover", "repair"), expected)

    def test_the_grammar_can_forbid_tokens(self):
        grammar = "%define parse.repair\n%no-insert 'a'\n%%\ns: 'x' 'a' 'y' | 'x' 'b' 'y';"
        messages = self.messages(grammar, "x y", "--recover", "repair")
        self.assertEqual(messages, ["missing 'b' before 'y'"])

    def test_panic_mode_takes_over_where_no_repair_is_near(self):
        (message,) = self.messages(SUMS, "id + " + "$ " * 100 + "id", "--recover", "repair")
        self.assertIn("no such token", message)

    def test_a_grammar_with_a_cycle_does_not_hang_it(self):
        result = self.parse("S -> A x | y S\nA -> A | B\nB -> A | eps\n", "y y", "--recover", "repair")
        self.assertIn(result.status, (1, 2))

    def test_ll1_is_refused(self):
        result = self.parse(SUMS, "id", "--recover", "repair", "--method", "ll1")
        self.assertEqual(result.status, 2)
        self.assertIn("repair needs an LR method", result.stderr)

    def test_a_generated_parser_makes_the_same_repairs(self):
        grammar = PROJECT_ROOT / "grammars" / "c99.y"
        self.seuyacc(grammar, "-Dparse.repair", "-d", "-o", "c99.c")
        parser = self.compile("c99.c", self.write("driver.c", DRIVER))
        pairs = (line.split("=") for line in self.read("c99.h").splitlines() if " = " in line)
        codes = {name.strip(): value.split()[0].rstrip(",") for name, value in pairs}

        chance = random.Random(1)
        for _ in range(60):
            kinds = list(SENTENCE)
            for _ in range(chance.randint(1, 3)):
                at = chance.randrange(len(kinds))
                kinds[at : at + chance.randint(0, 1)] = chance.sample(SENTENCE, chance.randint(0, 1))
            with self.subTest(" ".join(kinds)):
                numbers = " ".join(codes.get(kind) or str(ord(kind)) for kind in kinds)
                reports = self.execute(parser, stdin=numbers + " 0").stdout.split("\n-\n")[0]
                tokens = "".join(f"{kind}\n" if kind in codes else f"'{kind}'\n" for kind in kinds)
                options = "--tokens", "--recover=repair", "--format=json", "--show=reductions"
                result = self.seuyacc("parse", grammar, *options, stdin=tokens, status=None)
                ours = ["syntax error, " + it["message"] for it in json.loads(result.stdout)["errors"]]
                theirs = [line for line in reports.splitlines() if line != "-"]
                # Where no repair is found, each has its own panic mode.
                end = theirs.index("syntax error") if "syntax error" in theirs else None
                self.assertEqual(ours[:end], theirs[:end])
