import re
import unittest
from pathlib import Path

from examples.example import ExampleTestCase
from harness import PROJECT_ROOT, require_tools, shared_folder

ZLIB_EXAMPLES = Path("/usr/share/doc/zlib1g-dev/examples")

# Each follows `typedef int T;`. In them `T` must come out as a TYPE_NAME and `t`, which the test
# respells `T`, as an IDENTIFIER. The C compiler confirms that each is valid.
SCOPES = [
    "T a, *b, c[sizeof(T)]; const T d; T const e;",
    "void f(void) { T t; t = 1; } T a;",
    "void f(void) { int t[sizeof(T)], b = sizeof t; }",
    "void f(void) { unsigned t = sizeof t; { typedef char t; T c; } t++; }",
    "void f(void) { int a, (t); t = a = 0; } void g(void) { T (*t)(T); t(1); }",
    "void f(T t, int a[t]) { t = 1; } T a;",
    "void f(int t); T a; void g(int (T), T b), h(int (*t), int b[sizeof t]);",
    "void f(int (*g)(int t), T a) { T b; }",
    "int (*f(int a))(int t) { T b; return 0; } int (*g(int t))(T) { t = 1; return 0; }",
    "int (f)(int t) { return t; } int g(int t), h(void); int h(void) { T a = 0; return a; }",
    "int f(a, b) T a; T (*b)(int t); { T c = a; return c; } T d;",
    "void f(void) { enum { a = sizeof(T), t = sizeof(T), b = t }; } T c;",
    "void f(void) { struct s { enum { t } e; }; int a = t; }",
    "void f(enum { t } e) { e = t; } T a;",
    "void f(void) { for (int t = 0; t < 9; t++) t++; T a; }",
    "void f(void) { for (int t = 0;;) if (t) t--; else while (t) { t++; } T a; }",
    "void f(void) { for (int t = 0;;) if (t) if (t) t--; T a; }",
    "void f(void) { for (int t = 0;;) do t++; while (t); T a; }",
    "void f(void) { for (int t = 0;;) switch (t) case 1 ? 2 : 3: a: default: t++; T b; }",
    "void f(int a) { if (sizeof(enum { t })) a = t; else a = t; T b; }",
    "void f(int a) { if (a) a = sizeof(enum { t }); else a = (T)1; }",
    "void f(int a) { do a = sizeof(enum { t }); while ((T)a); }",
    "struct s { T t; T a; } b = {.t = (T)1}; int f(struct s *p) { return p->t + b.t; }",
    "struct s { T : 2, a : sizeof(T); unsigned t : 3; T b; };",
    "struct t { T a; }; struct t b; void f(void) { union t { T a; } c; { enum t { d } t; } }",
    "void f(int a) { goto t; if (a) t: a = (T)1; T b; }",
    "void f(int a) { switch (a) { case sizeof(T): t: ; T b; } }",
    "void f(void) { (void)(int (*)(int t))0; (void)sizeof(int (T)); T a = (T){1}, b[] = {(T)2}; }",
    "void f(void) { long typedef a, t; T b; }",
]


class C99Test(ExampleTestCase):
    example = "c99"

    def check(self, *arguments, stdin="", status=0):
        return self.execute(self.folder / "c99check", *arguments, stdin=stdin, status=status)

    def tokens(self, text):
        return self.check("--tokens", stdin=text).stdout.splitlines()

    def error(self, text):
        return self.check("--quiet", stdin=text, status=1).stderr.splitlines()[0]

    def test_prints_reductions(self):
        self.assertEqual(
            self.check(stdin="int *p;").stdout.splitlines(),
            [
                "type_specifier -> INT",
                "declaration_specifiers -> type_specifier",
                "pointer -> *",
                "direct_declarator -> IDENTIFIER",
                "declarator -> pointer direct_declarator",
                "init_declarator -> declarator",
                "init_declarator_list -> init_declarator",
                "declaration -> declaration_specifiers init_declarator_list ;",
                "external_declaration -> declaration",
                "translation_unit -> external_declaration",
            ],
        )

    def test_accepts_its_sample_quietly(self):
        result = self.check("--quiet", self.folder / "sample.c")
        self.assertEqual(result.stdout + result.stderr, "")

    def test_syntax_error_shows_the_line_as_the_readme_does(self):
        self.write("broken.c", "int f(void) {\n  return 1}\n")
        message = self.check("-q", "broken.c", status=1).stderr
        self.assertEqual(
            message.splitlines(),
            [
                "broken.c:2:11: error: syntax error, missing ';' before '}'",
                "    2 |   return 1}",
                "      |           ^",
            ],
        )
        readme = (PROJECT_ROOT / "examples" / "README.md").read_text()
        self.assertIn("".join(f"    {line}\n" for line in message.splitlines()), readme)

    def test_typedef_names_obey_scope(self):
        for case in SCOPES:
            with self.subTest(case):
                text = "typedef int T; " + re.sub(r"\bt\b", "T", case)
                self.execute("cc", "-std=c99", "-w", "-fsyntax-only", "-xc", "-", stdin=text)
                self.check("--quiet", stdin=text)
                kinds = [line.split()[0] for line in self.tokens(text) if line.endswith(" T")]
                spellings = re.findall(r"\b[tT]\b", "t " + case)
                self.assertEqual(
                    kinds, ["TYPE_NAME" if s == "T" else "IDENTIFIER" for s in spellings]
                )

    def test_constants(self):
        constants = r"""0 017 42u 42LLu 42ul 0xFFl 1. .5f 1.5e-3L 1E9 0x1p3 0x.8P-1f 0x1.p0
                        'a' L'a' 'ab' '\'' '\\' '\0' '\x7f' '\u00e9' '"' """.split()
        self.assertEqual(
            self.tokens(" ".join(constants)), [f"CONSTANT {text}" for text in constants]
        )

    def test_digraphs_trigraphs_and_longest_match(self):
        kinds = [line.split()[0] for line in self.tokens("<: :> <% %> ??( ??!??! a+++b ... >>= ??")]
        expected = "'[' ']' '{' '}' '[' OR_OP IDENTIFIER INC_OP '+' IDENTIFIER"
        expected += " ELLIPSIS RIGHT_ASSIGN '?' '?'"
        self.assertEqual(kinds, expected.split())

    def test_splices_comments_and_adjacent_strings(self):
        text = '\ufeffin\\\nt /\\\r\n* " *\\\n/ é\\u00e9 // x \\\n y\r'
        text += '"a/*" /**/\n#pragma \'\n L"b\\\nc" _Bool'
        expected = ["INT int", "IDENTIFIER é\\u00e9", 'STRING_LITERAL "a/*" L"bc"', "BOOL _Bool"]
        self.assertEqual(self.tokens(text), expected)

    def test_repairs_each_error_and_still_knows_the_typedef_names(self):
        text = "int f(void) {\n  int a = (1;\n  typedef int T;\n  T b\n  return b;\n}\n"
        messages = self.check("-q", stdin=text, status=1).stderr.splitlines()[::3]
        self.assertEqual(
            messages,
            [
                "<stdin>:2:13: error: syntax error, missing ')' before ';'",
                "<stdin>:5:3: error: syntax error, missing ';' before RETURN",
            ],
        )

    def test_places(self):
        cases = {
            "int a\\\n\\\nb, /* é\n é */ 5;": "<stdin>:4:7:",
            "int a,\\\n5;": "<stdin>:2:1:",
            '# 40 "a \\"b\\".h" 1 3\nint 5;': 'a "b".h:40:5:',
            '#line 7 "x.c"\n\n /**/ %: line 20 /* \n */\n#\nint 5;': "x.c:21:5:",
            'int 5\n# 9 "later.c"\n;': "<stdin>:1:5:",
            "int a": "<stdin>:1:6:",
        }
        for text, place in cases.items():
            with self.subTest(text):
                self.assertEqual(self.error(text).split(" error: ")[0], place)

    def test_lexical_errors(self):
        cases = {
            "08": "invalid number",
            "1e+": "invalid number",
            "0x1.0": "invalid number",
            "1lL": "invalid number",
            "''": "empty character constant",
            "'a": "missing terminating ' character",
            '"a\n"': 'missing terminating " character',
            '"\\q"': "invalid escape sequence",
            "/* a\n": "unterminated comment",
            "@": "stray character in program",
            "\0": "stray character in program",
            "# 1": "stray '#' in program",
        }
        for text, message in cases.items():
            with self.subTest(text):
                self.assertEqual(self.error("int a = " + text), f"<stdin>:1:9: error: {message}")

    def test_other_directives_are_skipped_with_a_warning(self):
        result = self.check("-q", stdin="#include <stdio.h>\nint a;")
        self.assertIn("<stdin>:1:1: warning: directive ignored", result.stderr)

    def test_unbalanced_and_deep_input(self):
        self.assertEqual(len(self.tokens("} ) ] else ; : , { ( [ } if do ) struct {" * 500)), 8000)
        self.check("-q", stdin="int a = " + "(" * 100_000 + "1" + ")" * 100_000 + ";")

    def test_trouble(self):
        self.assertIn("cannot read missing.c", self.check("missing.c", status=2).stderr)
        self.assertIn("cannot read .", self.check(".", status=2).stderr)
        self.assertIn("unexpected argument '--frob'", self.check("--frob", status=2).stderr)

    def test_zlib_examples(self):
        # infcover.c includes zlib's private headers, which are not installed.
        programs = sorted(set(ZLIB_EXAMPLES.glob("*.c")) - {ZLIB_EXAMPLES / "infcover.c"})
        if not programs:
            self.skipTest("the examples of zlib1g-dev are not installed")
        for compiler in "gcc", "clang":
            require_tools(compiler)
            for program in programs:
                with self.subTest(compiler=compiler, program=program.name):
                    text = self.execute(self.folder / "preprocess", program, env={"CC": compiler})
                    self.assertEqual(self.check("-q", stdin=text.stdout).stderr, "")

    def test_every_standard_header(self):
        headers = """assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp
                     signal stdarg stdbool stddef stdint stdio stdlib string time wchar wctype"""
        body = "struct s { int a; };"
        body += "int f(va_list v) { assert(v); return va_arg(v, int) + offsetof(struct s, a); }"
        self.write("all.c", "".join(f"#include <{name}.h>\n" for name in headers.split()) + body)
        self.check("-q", stdin=self.execute(self.folder / "preprocess", "all.c").stdout)

    def test_shared_sample(self):
        # The recorded tokens take the typedef name `Node` for an identifier, so rename its use.
        sample = shared_folder() / "c99"
        text = (sample / "sample.c").read_text().replace("Node* ptrp1", "Nodf* ptrp1")
        tokens = self.check("--tokens", stdin=text).stdout.replace("Nodf", "Node")
        self.assertEqual(tokens, (sample / "sample.tokens").read_text())
        self.assertEqual(self.check(stdin=text).stdout, (sample / "sample.reductions").read_text())


if __name__ == "__main__":
    unittest.main()
