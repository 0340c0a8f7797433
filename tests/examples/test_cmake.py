"""The examples' CMake builds, and seuyacc_add_parser itself."""

import os
import shutil
import time
import unittest

from examples.example import copy_example
from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary

GRAMMAR = """\
%{
#include "beside.h"
%}
%token WORD
%%
start: %empty { puts(GREETING "one"); };
"""
BESIDE = """\
#include <stdio.h>
#define GREETING "version "
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
"""


class CMakeTest(TestCase):
    def setUp(self):
        super().setUp()
        require_tools("cmake", "make", "flex")
        # A package like the installed one, around a copy of the binary under test.
        self.binary = self.scratch / "package" / "seuyacc"
        self.write(
            "package/seuyacc-config.cmake",
            f"""
            add_executable(seuyacc::seuyacc IMPORTED)
            set_target_properties(seuyacc::seuyacc PROPERTIES IMPORTED_LOCATION "{self.binary}")
            include("{PROJECT_ROOT}/cmake/SeuyaccAddParser.cmake")
            """,
        )
        shutil.copy(seuyacc_binary(), self.binary)

    def configure(self, source, *options, status=0):
        package = f"-Dseuyacc_DIR={self.scratch / 'package'}"
        return self.execute("cmake", "-S", source, "-B", "build", package, *options, status=status)

    def build(self, *options):
        return self.execute("cmake", "--build", "build", *options).stdout

    def example(self, name, program, stdin):
        self.configure(copy_example(name, self.scratch))
        self.build()
        return self.execute(self.scratch / "build" / program, stdin=stdin).stdout

    def project(self, call):
        self.write("my source/grammar/g.y", GRAMMAR)
        self.write("my source/grammar/beside.h", BESIDE)
        self.write("my source/main.c", '#include "g.h"\nint main(void) { return yyparse(); }\n')
        self.write(
            "my source/CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.20)\nproject(p C)\nfind_package(seuyacc REQUIRED)\n"
            f"add_executable(p main.c)\nseuyacc_add_parser({call})\n",
        )

    def make_newest(self, path):
        time.sleep(0.02)  # longer than a tick of the file system's clock
        os.utime(path)

    def test_calc(self):
        self.assertEqual(self.example("calc", "calc", "6 * 7\n"), "42\n")

    def test_json(self):
        self.assertEqual(self.example("json", "json", "[1]"), "[\n  1\n]\n")

    def test_ast(self):
        self.assertEqual(self.example("ast", "ast", "print 6 * 7;"), "42\n")

    def test_c99(self):
        self.assertIn("type_specifier -> INT\n", self.example("c99", "c99check", "int a;"))

    def check_dependencies(self, generator):
        self.project("p GRAMMAR grammar/g.y OUTPUT out/g.c HEADER include/g.h OPTIONS -v -t")
        self.configure("my source", "-G", generator)
        self.build()
        self.assertEqual(self.execute("build/p").stdout, "version one\n")
        self.assertIn("build/out/g.output", self.files())
        self.assertNotIn("Generating", self.build())

        self.make_newest(self.write("my source/grammar/g.y", GRAMMAR.replace("one", "two")))
        self.build()
        self.assertEqual(self.execute("build/p").stdout, "version two\n")

        self.make_newest(self.binary)
        self.assertIn("Generating out/g.c", self.build())

        self.build("--target", "clean")
        left = [name for name in self.files() if name.startswith(("build/out/", "build/include/"))]
        self.assertEqual(left, [])

    def test_dependencies_with_make(self):
        self.check_dependencies("Unix Makefiles")

    def test_dependencies_with_ninja(self):
        require_tools("ninja")
        self.check_dependencies("Ninja")

    def test_wrong_calls(self):
        cases = {
            "p GRAMMAR g.y": "OUTPUT <file> is required",
            "p GRAMMAR g.y OUTPUT g.c g.h": "unknown arguments: g.h",
            "p GRAMMAR g.y OUTPUT g.c HEADER": "HEADER needs a file name",
            "q GRAMMAR g.y OUTPUT g.c": "'q' is not a target",
        }
        for call, message in cases.items():
            with self.subTest(call):
                self.project(call)
                self.assertIn(message, self.configure("my source", status=1).stderr)


if __name__ == "__main__":
    unittest.main()
