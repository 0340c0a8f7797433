"""Several parsers share one program, also under link-time optimisation and on two threads."""

import unittest

from harness import TestCase, Toolchain

# Their value and location types differ, so LTO would object to any name that they shared.
C_PARSER = r"""
%define api.prefix {NAME}
%define api.token.prefix {NAME_}
%define parse.error verbose
%define parse.trace
%locations
%union { TYPE count; }
%code {
static int yylex(void);
static void yyerror(const char *message) { (void)message; }
static int tokens_left;
static TYPE result;
}
%code provides { TYPE NAME_count(int tokens); }
%token ITEM
%nterm <count> items
%%
input: items { result = $1; };
items: %empty { $$ = 0; } | items ITEM { $$ = $1 + STEP; };
%%
static int yylex(void) { return tokens_left-- > 0 ? NAME_ITEM : 0; }
TYPE NAME_count(int tokens) {
  tokens_left = tokens;
  return yyparse() == 0 ? result : -1;
}
"""
C_MAIN = r"""
#include <stdio.h>
#include "one.h"
#include "two.h"
int main(void) {
  printf("%d %g\n", one_count(3), two_count(3));
  return 0;
}
"""

CLASS_PARSER = r"""
%language "c++"
%define api.namespace {NAME}
%define api.value.type variant
%define api.token.constructor
%define api.location.file none
%define parse.error detailed
%define parse.lac full
%locations
%param {int& tokens_left}
%parse-param {TYPE& result}
%code {
namespace NAME {
static parser::symbol_type yylex(int& tokens_left) {
  return tokens_left-- > 0 ? parser::make_ITEM(location()) : parser::make_YYEOF(location());
}
void parser::error(const location_type&, const std::string&) {}
}
}
%token ITEM
%nterm <TYPE> items
%%
input: items { result = $1; };
items: %empty { $$ = 0; } | ITEM items { $$ = $2 + STEP; };
"""
CLASS_MAIN = r"""
#include <cstdio>
#include <thread>
#include "one.h"
#include "two.h"
template <typename Parser, typename Result>
void count(int tokens, Result* result) { Parser(tokens, *result).parse(); }
int main() {
  int first = 0, second = 0;
  double third = 0;
  std::thread threads[] = {std::thread(count<one::parser, int>, 50000, &first),
                           std::thread(count<one::parser, int>, 60000, &second),
                           std::thread(count<two::parser, double>, 50001, &third)};
  for (std::thread& thread : threads) thread.join();
  std::printf("%d %d %g\n", first, second, third);
}
"""


class CoexistenceTest(TestCase):
    def generate_both(self, grammar):
        for name, type_name, step, backend in ("one", "int", "1", "tables"), (
            "two",
            "double",
            "0.5",
            "direct",
        ):
            self.write(
                f"{name}.y",
                grammar.replace("NAME", name).replace("TYPE", type_name).replace("STEP", step),
            )
            self.seuyacc(
                f"-Dparse.backend={backend}", f"--header={name}.h", "-o", f"{name}.c", f"{name}.y"
            )
        return "one.c", "two.c", "main.c"

    def test_c_parsers_with_prefixes(self):
        sources = self.generate_both(C_PARSER)
        self.write("main.c", C_MAIN)
        for standard in "c99", "c++11":
            with self.subTest(standard):
                program = self.compile(
                    *sources, toolchain=Toolchain("gcc", standard, "-O2"), flags=["-flto"]
                )
                self.assertEqual(self.execute(program).stdout, "3 1.5\n")

    def test_classes_on_threads(self):
        sources = self.generate_both(CLASS_PARSER)
        self.write("main.c", CLASS_MAIN)
        program = self.compile(
            *sources, toolchain=Toolchain("gcc", "c++11", "-O1"), flags=["-flto", "-pthread"]
        )
        self.assertEqual(self.execute(program).stdout, "50000 60000 25000.5\n")


if __name__ == "__main__":
    unittest.main()
