"""The command line of generate mode."""

import shlex

from harness import TestCase, seuyacc_binary

GRAMMAR = "%token NUM\n%%\ns: NUM { $$ = 1; };\n"

# Started as, arguments, files written.
NAMING = """
seuyacc | g.y                                        | y.tab.c
seuyacc | -dtv g.y                                   | y.output y.tab.c y.tab.h
seuyacc | -b p -d g.y                                | p.tab.c p.tab.h
seuyacc | -Lc++ -d --locations g.y                   | g.tab.cc g.tab.hh location.hh position.hh stack.hh
seuyacc | -o A -t -l -oB --defines=H g.y             | B H
seuyacc | --defines g.y -o out.cpp                   | out.cpp out.hpp
seuyacc | g.y --out=o.tab.cc --verb -g -x            | o.gv o.output o.tab.cc o.xml
seuyacc | --report=itemset --report-file=R g.y       | R y.tab.c
seuyacc | -d -o out g.y                              | out out.h
seuyacc | -fsyntax-only -d g.y                       |
yacc    | -d g.y                                     | y.tab.c y.tab.h
bison   | -d g.y                                     | g.tab.c g.tab.h
bison   | -d -v h.ypp                                | h.output h.tab.cpp h.tab.hpp
bison   | --yacc --defines --debug --verbose h.ypp   | y.output y.tab.c y.tab.h
bison   | -y --warnings=all -Wno-yacc -Hx.h g.y      | x.h y.tab.c
bison   | -Wall,dangling-alias -Werror --no-lines g.y | g.tab.c
"""


class OptionsTest(TestCase):
    def setUp(self):
        super().setUp()
        self.write("g.y", GRAMMAR)

    def started_as(self, name, *arguments, **options):
        link = self.scratch / "bin" / name
        link.parent.mkdir(exist_ok=True)
        if not link.exists():
            link.symlink_to(seuyacc_binary())
        return self.execute(link, *arguments, **options)

    def test_output_names(self):
        for index, row in enumerate(NAMING.strip().split("\n")):
            name, arguments, expected = row.split("|")
            with self.subTest(row):
                for grammar in "g.y", "h.ypp":
                    self.write(f"{index}/{grammar}", GRAMMAR)
                self.started_as(name.strip(), *shlex.split(arguments), cwd=str(index))
                written = {path.name for path in (self.scratch / str(index)).iterdir()}
                self.assertEqual(sorted(written - {"g.y", "h.ypp"}), expected.split())

    def test_token_macros_come_with_yacc(self):
        for name, options, expected in ("yacc", [], True), ("seuyacc", ["-y"], True), ("bison", [], False):
            self.started_as(name, *options, "g.y", "-Hg.h")
            self.assertEqual("#define NUM 258\n" in self.read("g.h"), expected)

    def test_versions(self):
        self.assertRegex(self.seuyacc("--version").stdout, r"^seuyacc \d+\.\d+\.\d+\n$")
        first, second = self.started_as("bison", "-V").stdout.splitlines()
        self.assertEqual(first, "bison (GNU Bison) 3.8.2")
        self.assertIn("This is seuyacc", second)

    def test_lines_that_builds_edit(self):
        self.seuyacc("-Dapi.prefix={zend}", "-Hg.h", "g.y")
        self.assertIn("\nint zendparse (", self.read("g.h"))
        self.seuyacc("-p", "zend", "-Hg.h", "g.y")
        self.assertIn("\n#ifndef YYTOKENTYPE\n", self.read("g.h"))

    def test_output_does_not_depend_on_the_folder(self):
        texts = []
        for folder in "a", "deeper/b":
            grammar = self.write(f"{folder}/g.y", GRAMMAR)
            mapping = f"--file-prefix-map={grammar.parent}/="
            self.seuyacc(mapping, "-d", grammar, "-o", grammar.with_suffix(".c"))
            texts.append(self.read(f"{folder}/g.c") + self.read(f"{folder}/g.h"))
        self.assertEqual(texts[0], texts[1])
        self.assertNotIn(str(self.scratch), texts[0])

    def test_definitions(self):
        self.write("g.y", "%define parse.error verbose\n" + GRAMMAR)
        self.assertIn("-F would", self.seuyacc("-Dparse.error=custom", "g.y", status=1).stderr)
        self.seuyacc("-Fparse.error=custom", "g.y")
        self.assertIn("yyreport_syntax_error", self.read("y.tab.c"))

    def test_warning_categories(self):
        self.write("g.y", "%% e: e e | 'a';")
        self.assertIn("[-Wconflicts-sr]", self.seuyacc("g.y").stderr)
        self.assertEqual(self.seuyacc("-Wnone", "g.y").stderr, "")
        self.seuyacc("-Werror=conflicts-rr", "g.y")
        self.seuyacc("-Werror", "-Wno-error=conflicts-sr", "g.y")
        self.assertIn("error: 1 shift/reduce", self.seuyacc("-Werror=conflicts-sr", "g.y", status=1).stderr)
        self.assertIn("\x1b[1;35mwarning:", self.seuyacc("--color", "g.y").stderr)
        self.assertNotIn("^", self.seuyacc("-fno-caret", "g.y").stderr)

    def test_a_failed_run_leaves_earlier_outputs(self):
        self.seuyacc("-dv", "g.y")
        before = {name: self.read(name) for name in self.files() if name != "g.y"}
        for broken in "%% s: missing;", "%expect 3\n" + GRAMMAR:
            self.write("g.y", broken)
            self.seuyacc("-dv", "g.y", status=1)
            self.assertEqual({name: self.read(name) for name in self.files() if name != "g.y"}, before)

    def test_wrong_command_lines(self):
        for arguments, message in {
            "": "no grammar file",
            "g.y g.y": "one grammar file at a time",
            "-z g.y": "unknown option -z",
            "g.y -o": "-o needs a value",
            "--verbos3 g.y": "did you mean 'verbose'?",
            "--de g.y": "ambiguous",
            "--debug=1 g.y": "takes no value",
            "-Wprecedense g.y": "did you mean 'precedence'?",
            "-Dlr.tipe=ielr g.y": "did you mean 'lr.type'?",
            "-u g.y": "not supported",
            "-Ld g.y": "use Bison",
            "missing.y": "cannot read 'missing.y'",
        }.items():
            with self.subTest(arguments):
                self.assertIn(message, self.seuyacc(*arguments.split(), status=1).stderr)
