"""A parser often includes its scanner, or the scanner's header, so their names must not clash."""

import re

from harness import PROJECT_ROOT, TestCase, require_tools

# What the two are meant to share, and what every C program has.
SHARED = {"yylex", "yylval", "yylloc", "YYSTYPE", "YYLTYPE"}


class FlexNamesTest(TestCase):
    def test_no_skeleton_uses_a_name_of_flex(self):
        require_tools("flex", "cc")
        taken = set()
        for options in "", "%option reentrant bison-bridge bison-locations stack yylineno":
            self.write("s.l", f"{options}\n%%\n. REJECT;\n")
            self.execute("flex", "-o", "s.c", "s.l")
            macros = self.execute("cc", "-E", "-dM", "s.c").stdout
            taken |= set(re.findall(r"#define (\w+)", macros))
            self.execute("cc", "-w", "-c", "-DYYSTYPE=int", "-DYYLTYPE=int", "s.c")
            taken |= set(re.findall(r"(\w+)\n", self.execute("nm", "s.o").stdout))
        taken = {name for name in taken if name.lower().startswith("yy")} - SHARED
        self.assertIn("yycolumn", taken)

        for skeleton in (PROJECT_ROOT / "src/emit/skeletons").iterdir():
            # Labels have a name space of their own.
            text = re.sub(r"goto \w+|^ *\w+:(?!:)", "", skeleton.read_text(), flags=re.M)
            with self.subTest(skeleton.name):
                self.assertEqual(set(re.findall(r"\w+", text)) & taken, set())
