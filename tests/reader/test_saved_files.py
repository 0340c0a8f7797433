"""Grammars and token files work however an editor saved them, wherever they are."""

import codecs
import json
import unittest
from xml.etree import ElementTree

from harness import TestCase, Toolchain

PROLOGUE = """\
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
"""
GRAMMAR = (
    PROLOGUE
    + """\
// Sums.
%token NUM "number"
%left '+'
%%
sum: sum '+' sum
     { // add
       $$ = $1 + $3; }
   | "number" /* alone */
   ;
%%
#define TWO \\
  2
int last = TWO;
"""
)
TOKENS = "NUM 1\n+ +\n\nNUM 2 000\n"

ENCODINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 LE": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 LE, no mark": lambda text: text.encode("utf-16-le"),
    "UTF-16 BE, no mark": lambda text: text.encode("utf-16-be"),
    "Ctrl-Z": lambda text: text + "\x1a",
    "Ctrl-Z and a newline": lambda text: text + "\x1a\r\n",
    "no last newline": lambda text: text.rstrip("\n"),
}
LINE_ENDS = {
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "Notepad": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
}
SPACES = {
    "no-break space": "\u00a0".encode(),
    "Latin-1 no-break space": b"\xa0",
    "ideographic space": "\u3000".encode(),
    "narrow no-break space": "\u202f".encode(),
    "thin space": "\u2009".encode(),
}
# In GBK the second bytes of the last three characters are \, } and {.
LEGACY_TEXTS = "café".encode("latin-1"), "中文".encode("gbk"), b"\x81\\", b"\x81}", b"\x81{"


class GrammarTest(TestCase):
    def generate(self, grammar):
        self.write("g.y", grammar)
        self.assertEqual(self.seuyacc("-dv", "-o", "g.c", "g.y").stderr, "")
        return [self.read(name) for name in ("g.c", "g.h", "g.output")]

    def test_encodings(self):
        clean = self.generate(GRAMMAR)
        for name, save in {**ENCODINGS, "UTF-32": lambda text: text.encode("utf-32")}.items():
            with self.subTest(name):
                self.assertEqual(self.generate(save(GRAMMAR)), clean)

    def test_line_ends(self):
        clean = [text.splitlines() for text in self.generate(GRAMMAR)]
        for name, save in LINE_ENDS.items():
            with self.subTest(name):
                self.assertEqual([text.splitlines() for text in self.generate(save(GRAMMAR))], clean)
                self.compile("g.c", flags=["-c"])

    def test_user_code_keeps_its_line_ends(self):
        self.assertIn("#define TWO \\\r\n  2\r\n", self.generate(LINE_ENDS["CRLF"](GRAMMAR))[0])

    def test_messages_count_lines_alike(self):
        grammar = GRAMMAR.replace("$3", "$4")
        self.write("g.y", grammar)
        clean = self.seuyacc("g.y", status=1).stderr
        self.assertIn("g.y:12:18: error:", clean)
        for name, save in {**ENCODINGS, **LINE_ENDS}.items():
            with self.subTest(name):
                self.write("g.y", save(grammar))
                self.assertEqual(self.seuyacc("g.y", status=1).stderr, clean)

    def test_spaces_between_symbols(self):
        clean = self.generate(GRAMMAR)
        for name, space in SPACES.items():
            with self.subTest(name):
                grammar = GRAMMAR.encode()
                for words in b'%token NUM "', b"%left '", b"sum: sum", b'   | "':
                    grammar = grammar.replace(words, words.replace(b" ", space))
                self.assertEqual(self.generate(grammar), clean)

    def test_legacy_bytes_in_comments_and_strings(self):
        template = b"/* @ */ // @ \n%%\ns: 'a' { puts(\"@\"); /* @*/ } /* @*/;\n%%\n// @ \n"
        clean = self.generate(template.replace(b"@", b"TEXT"))
        for text in LEGACY_TEXTS:
            with self.subTest(text):
                kept = text.decode("utf-8", "surrogateescape")
                expected = [it.replace("TEXT", kept) for it in clean]
                self.assertEqual(self.generate(template.replace(b"@", text)), expected)

    def test_legacy_bytes_in_an_alias(self):
        for text in LEGACY_TEXTS:
            with self.subTest(text):
                self.generate(b'%token A "@"\n%%\ns: "@" A;\n'.replace(b"@", text))
                self.assertIn("$accept", self.read("g.output"))
                summary = json.loads(self.seuyacc("show", "summary", "g.y").stdout)
                self.write("clean.y", "%token A\n%%\ns: A A;\n")
                self.assertEqual(summary, json.loads(self.seuyacc("show", "summary", "clean.y").stdout))

    def test_pasted_punctuation_is_named(self):
        cases = {
            "s: ‘a’;": "2:4: error: .*U\\+2018 LEFT SINGLE QUOTATION MARK",
            "s: “if”;": "2:4: error: .*U\\+201C LEFT DOUBLE QUOTATION MARK",
            "s: 'a’ 'b';": "2:6: note: .*U\\+2019 RIGHT SINGLE QUOTATION MARK",
            's: { puts("a”); };': "2:13: note: .*U\\+201D RIGHT DOUBLE QUOTATION MARK",
            "s: 'a’;": "2:6: note: .*U\\+2019 RIGHT SINGLE QUOTATION MARK",
            's: "if”;': "2:7: note: .*U\\+201D RIGHT DOUBLE QUOTATION MARK",
            "s： 'a';": "2:2: error: .*U\\+FF1A FULLWIDTH COLON",
            "s: 'a'；": "2:7: error: .*U\\+FF1B FULLWIDTH SEMICOLON",
            "s: 'a' ｜ 'b';": "2:8: error: .*U\\+FF5C FULLWIDTH VERTICAL LINE",
        }
        for rule, message in cases.items():
            for encoding in "utf-8", "utf-16":
                with self.subTest(rule, encoding=encoding):
                    self.write("g.y", f"%%\n{rule}\n".encode(encoding))
                    self.assertRegex(self.seuyacc("g.y", status=1).stderr, message)


class TokenFileTest(TestCase):
    def test_saved_forms(self):
        self.write("g.y", "%token NUM\n%%\nsum: sum '+' NUM | NUM;\n")
        self.seuyacc("--main", "g.y", "-o", "g.c")
        program = self.compile("g.c", toolchain=Toolchain(sanitize=True))

        def parse(tokens):
            self.write("tokens", tokens)
            text = self.seuyacc("parse", "--tokens", "-sreductions,tree", "g.y", "tokens").stdout
            self.assertEqual(self.execute(program, "tokens").stdout, text)
            return text

        clean = parse(TOKENS)
        self.assertIn("2 000", clean)
        for name, save in {**ENCODINGS, **LINE_ENDS}.items():
            with self.subTest(name):
                self.assertEqual(parse(save(TOKENS)), clean)
        for name, space in SPACES.items():
            with self.subTest(name):
                self.assertEqual(parse(TOKENS.encode().replace(b"NUM ", b"NUM" + space)), clean)
        for text in LEGACY_TEXTS:
            with self.subTest(text):
                shown = "".join(chr(byte) if byte < 128 else f"\\{byte:o}" for byte in text)
                tokens = TOKENS.encode().replace(b"2 000", text)
                self.assertEqual(parse(tokens), clean.replace("2 000", shown))
        with self.subTest("pasted punctuation"):
            self.write("tokens", "NUM 1\n＋ +\n")
            result = self.seuyacc("parse", "--tokens", "g.y", "tokens", status=1)
            self.assertRegex(result.stderr, r"tokens:2:1: error: .*U\+FF0B FULLWIDTH PLUS SIGN")
            self.assertRegex(self.execute(program, "tokens", status=1).stderr, "tokens:2.*＋")


class PathTest(TestCase):
    FOLDERS = "my files", "it's \"so\"", "back\\slash", "语法", "грамматика", "a*", "what??", "%s $(x)"

    def test_line_directives(self):
        for folder in self.FOLDERS:
            with self.subTest(folder):
                self.write(
                    f"{folder}/g.y",
                    PROLOGUE + "%%\ns: { puts(__FILE__); };\n%%\nint yylex(void) { return 0; }\n"
                    "void yyerror(const char *message) { puts(message); }\n"
                    "int main(void) { return yyparse(); }\n",
                )
                self.seuyacc("-d", "-o", f"{folder}/{folder}.c", f"{folder}/g.y")
                program = self.compile(f"{folder}/{folder}.c", flags=["-trigraphs"])
                self.assertEqual(self.execute(program).stdout, f"{folder}/g.y\n")

    def test_include_guards_are_valid_and_distinct(self):
        lines = []
        for name in self.FOLDERS:
            self.write("g.y", "%%\ns: ;\n")
            self.seuyacc("-d", "-o", f"{name}.c", "g.y")
            guard = next(it for it in self.read(f"{name}.h").splitlines() if it.startswith("#ifn"))
            self.assertRegex(guard, r"^#ifndef [A-Z][A-Z0-9_]*$")
            lines.append(guard)
        self.assertEqual(len(set(lines)), len(lines))

    def test_class_finds_its_header(self):
        for number, name in enumerate(self.FOLDERS):
            self.write(
                f"{name}/g.y",
                f'%require "3.2"\n%language "c++"\n%locations\n%define api.namespace {{n{number}}}\n'
                "%code { int yylex(void *, void *); }\n%%\ns: ;\n",
            )
            self.seuyacc("-d", "-o", f"{name}/{name}.cc", f"{name}/g.y")
            with self.subTest(name):
                self.execute("g++", "-std=c++11", "-Werror", "-E", f"{name}/{name}.cc", "-o", "out")


class TokenNameTest(TestCase):
    NAMES = "*/", "/*", "??/", "%s", "%n", "$(x)", "//%", "<&>"

    def write_grammar(self, code):
        tokens = "".join(f'%token T{number} "{name}"\n' for number, name in enumerate(self.NAMES))
        sequence = " ".join(f'"{name}"' for name in self.NAMES)
        self.write("g.y", f"{tokens}{code}\n%%\ns: {sequence};\n")

    def check_messages(self, program):
        """The program reads as many right tokens as its input says, and then a wrong one."""
        for count, name in enumerate(self.NAMES):
            message = f"syntax error, unexpected {self.NAMES[count - 1]}, expecting {name}\n"
            self.assertEqual(self.execute(program, stdin=str(count), status=1).stdout, message)

    def lexer(self, parameters):
        last = len(self.NAMES) - 1
        return f"""
            #include <stdio.h>
            static int yylex({parameters}) {{
              static int next, count = -1;
              if (count < 0) count = getchar() - '0';
              return 258 + (next < count ? next++ : count ? count - 1 : {last});
            }}"""

    def test_c(self):
        self.write_grammar(
            f"%code {{ {self.lexer('void')}\n"
            "static void yyerror(const char *message) { puts(message); }\n"
            "int main(void) { return yyparse(); } }"
        )
        for options in (
            ["-Dparse.error=verbose"],
            ["-Dparse.error=detailed", "-Dparse.backend=direct"],
            ["-Dparse.error=detailed", "-Dparse.backend=descent"],
        ):
            with self.subTest(options):
                self.seuyacc("-dtk", *options, "-o", "g.c", "g.y")
                self.check_messages(self.compile("g.c", flags=["-trigraphs"]))

    def test_class(self):
        self.write_grammar(
            f"%code {{ {self.lexer('void *')}\n"
            "void yy::parser::error(const std::string &message) { puts(message.c_str()); }\n"
            "int main() { return yy::parser().parse(); } }"
        )
        self.seuyacc("-dt", "-Lc++", "-Dparse.error=detailed", "-o", "g.cc", "g.y")
        toolchain = Toolchain(standard="c++11")
        self.check_messages(self.compile("g.cc", toolchain=toolchain, flags=["-trigraphs"]))

    def test_main_program(self):
        self.write_grammar("")
        self.seuyacc("--main", "-o", "g.c", "g.y")
        program = self.compile("g.c", flags=["-trigraphs"])
        self.write("tokens", "".join(f"{name} {name}\n" for name in self.NAMES))
        expected = self.seuyacc("parse", "--tokens", "-sreductions,tree", "g.y", "tokens").stdout
        self.assertEqual(self.execute(program, "tokens").stdout, expected)

    def test_reports(self):
        self.write_grammar("")
        self.seuyacc("--xml=g.xml", "-o", "g.c", "g.y")
        terminals = ElementTree.parse(self.scratch / "g.xml").iter("terminal")
        names = {terminal.get("name") for terminal in terminals}
        self.assertLessEqual({f'"{name}"' for name in self.NAMES}, names)


if __name__ == "__main__":
    unittest.main()
