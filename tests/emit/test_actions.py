"""What real grammars do in their actions and prologues."""

import re

from emit.programs import BACKENDS, EPILOGUE, PROLOGUE, ProgramTestCase
from harness import Toolchain


class ActionsTest(ProgramTestCase):
    def test_values_below_the_rule(self):
        self.check(
            """%% s: 'a' 'b' { $$ = 7; } t;
               t: 'c' { printf("%d %d %d %d", $1, $0, $-1, $-2); };""",
            {"abc": "3 7 2 1=0"},
        )

    def test_break_return_and_goto_into_another_action(self):
        self.check(
            """%% s: x { printf("x%d", $1); } | 'p' y { printf("y%d", $2); } | 'r' { return 9; };
               x: 'a' { $$ = 10; shared: $$ += 1; if ($$) break; $$ = 0; };
               y: 'b' 'c' { $$ = 20; goto shared; };""",
            {"a": "x11=0", "pbc": "y21=0", "r": "=9"},
        )

    def test_code_is_scanned_as_c(self):
        self.check(
            r"""%% s: 'a' = { printf("$$ } \" %c%c", '}', '\''); /* isn't $5 } */ // nor $6 }
                            } ;; | 'b' { printf("1"); } { printf("2"); } %prec 'a' """,
            {"a": "$$ } \" }'=0", "b": "12=0"},
        )

    def test_code_is_scanned_as_cxx(self):
        rule = """%% s: { printf("%s %d", R"x(} $1 )" ')x", 1'000); };\n"""
        self.build(PROLOGUE + rule + EPILOGUE, toolchain=Toolchain(standard="c++14"))
        self.assertEqual(self.output(), "} $1 )\" ' 1000=0")

    def test_a_token_is_read_only_when_needed(self):
        self.check(
            """%% s: | s line; line: word '\\n' { printf("%d,", yylval); }; word: 'a';""",
            {"a\na\n": "2,4,=0"},
        )

    def test_old_verbose_macro(self):
        self.check(
            "%{\n#define YYERROR_VERBOSE\n%}\n%% s: 'a' 'b';",
            {"aa": "[syntax error, unexpected 'a', expecting 'b']=1"},
        )

    def test_own_yytnamerr(self):
        own = """%define parse.error verbose
            %code {
            #define yytnamerr verbatim
            static size_t verbatim(char *to, const char *name);
            }
            %% s: 'a' "word";
            """
        definition = """static size_t verbatim(char *to, const char *name) {
            return (size_t)(to ? yystpcpy(to, name) - to : yystrlen(name)); }
            """
        self.build(PROLOGUE + own + EPILOGUE + definition)
        self.assertEqual(self.output("aa"), """[syntax error, unexpected 'a', expecting "word"]=1""")

    def test_old_parameter_macros(self):
        self.build(
            """%pure_parser %require "3"
            %{
            #include <stdio.h>
            #define YYPARSE_PARAM text
            #define YYLEX_PARAM (const char **)text
            static int yylex(int *value, const char **at) { *value = 0; return *(*at)++; }
            static void yyerror(const char *message) { puts(message); }
            %}
            %% s: 'a' 'b' { printf("%s", *(const char **)text); YYACCEPT; };
            %%
            int main(void) { const char *text = "abc"; return yyparse(&text); }
            """
        )
        self.assertEqual(self.output(), "c")

    def test_one_lac_error_counts_once(self):
        self.check(
            """%define parse.lac full %define parse.error verbose %nonassoc '<'
               %% s: e | error { printf("%d", yynerrs); YYABORT; }; e: e '<' e | 'n';""",
            {"n<n<n": "[syntax error, unexpected '<', expecting end of file]1=1"},
        )

    def test_huge_token_numbers(self):
        self.build(
            PROLOGUE
            + "%token BIG 2000000000 SMALL 70000\n%% s: BIG SMALL;\n"
            + EPILOGUE.replace("c == EOF ? 0 : c", "c == EOF ? 0 : c == 'b' ? BIG : SMALL")
        )
        self.assertEqual(self.output("bs"), "=0")
        self.assertEqual(self.output("bb"), "[syntax error]=1")
        self.assertLess(len(self.read("g.c")), 100_000)

    def test_a_grammar_without_code_compiles_as_cxx(self):
        self.write("g.y", "%% s: 'a';")
        self.seuyacc("g.y", "-o", "g.cpp")
        self.compile("g.cpp", toolchain=Toolchain(standard="c++11"), flags=["-c"])

    def test_line_directives(self):
        self.write("g.y", "%{\nint a;\n%}\n%%\ns: { one; }\n#line 70 \"other.y\"\n | 'a' { two; };\n")
        for backend in BACKENDS:
            self.seuyacc(f"-Dparse.backend={backend}", "g.y", "-o", "g.c")
            text = self.read("g.c")
            self.assertRegex(text, r'#line 5 "g.y"\n   \{ one; \}')
            self.assertRegex(text, r'#line 70 "other.y"\n +\{ two; \}')
            for number, line in enumerate(text.split("\n"), 1):
                if match := re.fullmatch(r'#line (\d+) "g.c"', line):
                    self.assertEqual(int(match[1]), number + 1)
        self.seuyacc("-l", "g.y", "-o", "g.c")
        self.assertNotIn("#line", self.read("g.c"))
