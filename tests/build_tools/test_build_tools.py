"""Build tools that expect yacc or Bison work with seuyacc under those names."""

import os
import unittest

from harness import TestCase, require_tools, seuyacc_binary

GRAMMAR = r"""
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%union { int number; }
%token <number> NUMBER
%type <number> sum
%%
input: sum { printf("%d %s\n", $1, __FILE__); };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
%%
void yyerror(const char *message) { puts(message); }
"""

# The lexer comes after an #include of the generated header, or after the parser itself.
LEXER = r"""
#include <stdio.h>
int yylex(void) {
  const int c = getchar();
  if (c < '0' || c > '9') return c == EOF ? 0 : c;
  yylval.number = c - '0';
  return NUMBER;
}
int main(void) { return yyparse(); }
"""

# Records its arguments, which shows that the tool ran seuyacc and no other yacc on the machine.
SPY = '#!/bin/sh\necho "{name} $*" >> "{log}"\nexec "{link}" "$@"\n'


class BuildToolsTest(TestCase):
    def offer(self, name):
        """Puts seuyacc first on PATH under `name`."""
        link = self.scratch / "links" / name
        link.parent.mkdir()
        link.symlink_to(seuyacc_binary())
        self.write(
            f"bin/{name}", SPY.format(name=name, log=self.scratch / "calls", link=link)
        ).chmod(0o755)
        self.environment = {"PATH": f"{self.scratch / 'bin'}{os.pathsep}{os.environ['PATH']}"}

    def tool(self, *command, cwd="."):
        return self.execute(*command, env=self.environment, cwd=cwd)

    def assert_adds(self, program):
        """The program works, and its #line directives name the grammar."""
        self.assertRegex(self.execute(program, stdin="1+2+4").stdout, r"^7 (.*/)?sum\.y\n$")

    def test_built_in_rule_of_make(self):
        require_tools("make", "cc")
        self.offer("yacc")
        self.write("sum.y", GRAMMAR + LEXER)
        self.tool("make", "YFLAGS=-d", "sum")
        self.assertEqual(self.read("calls").split(), ["yacc", "-d", "sum.y"])
        self.assert_adds("./sum")
        self.assertRegex(self.read("y.tab.h"), r"#\s*define NUMBER 258")

    def check_automake(self, *configure_options):
        require_tools("autoreconf", "automake", "make", "cc")
        self.write("source/sum.y", GRAMMAR)
        self.write("source/lexer.c", '#include "sum.h"' + LEXER)
        self.write(
            "source/configure.ac",
            "AC_INIT([sum], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_PROG_YACC\n"
            "AC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n",
        )
        self.write(
            "source/Makefile.am",
            "bin_PROGRAMS = sum\nsum_SOURCES = sum.y lexer.c\n"
            "AM_YFLAGS = -d -v\nBUILT_SOURCES = sum.h\n",
        )
        self.tool("autoreconf", "--install", cwd="source")
        (self.scratch / "build").mkdir()
        self.tool("../source/configure", *configure_options, cwd="build")
        self.tool("make", cwd="build")
        self.assert_adds("build/sum")
        self.assertIn("State 0", self.read("build/sum.output"))
        # ylwrap has renamed the outputs, and rewritten every line that mentions them.
        self.assertNotRegex(self.read("build/sum.c") + self.read("build/sum.h"), r"(?m)^#.*y\.tab")

    def test_automake_finds_bison(self):
        self.offer("bison")
        self.check_automake()
        self.assertRegex(self.read("calls"), r"(?m)^bison .*sum\.y")

    def test_automake_with_yacc(self):
        self.offer("yacc")
        self.check_automake("YACC=yacc")
        self.assertRegex(self.read("calls"), r"(?m)^yacc .*sum\.y")

    def test_find_bison_of_cmake(self):
        require_tools("cmake", "make", "cc")
        self.offer("bison")
        self.write("source/sum.y", GRAMMAR)
        self.write("source/lexer.c", '#include "sum.h"' + LEXER)
        self.write(
            "source/CMakeLists.txt",
            """
            cmake_minimum_required(VERSION 3.20)
            project(sum C)
            find_package(BISON 3.8 REQUIRED)
            bison_target(parser sum.y ${PROJECT_BINARY_DIR}/sum.c
              DEFINES_FILE ${PROJECT_BINARY_DIR}/sum.h
              COMPILE_FLAGS "-Wno-deprecated --report=state"
              VERBOSE REPORT_FILE ${PROJECT_BINARY_DIR}/sum.report)
            add_executable(sum lexer.c ${BISON_parser_OUTPUTS})
            target_include_directories(sum PRIVATE ${PROJECT_BINARY_DIR})
            """,
        )
        configured = self.tool("cmake", "-S", "source", "-B", "build")
        self.assertIn(f"Found BISON: {self.scratch}/bin/bison", configured.stdout)
        self.tool("cmake", "--build", "build")
        self.assert_adds("build/sum")
        self.assertIn("State 0", self.read("build/sum.report"))
        self.assertRegex(self.read("calls"), r"(?m)^bison .*sum\.y")


if __name__ == "__main__":
    unittest.main()
