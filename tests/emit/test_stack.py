"""Generated parsers under deep input, failed allocation and lexers that return anything."""

from emit.programs import BACKENDS, EPILOGUE, PROLOGUE, ProgramTestCase
from harness import Toolchain

SANITIZED = Toolchain(sanitize=True)
NESTING = "%% s: e { printf(\"%d\", $1); }; e: '(' e ')' { $$ = $2 + 1; } | { $$ = 0; };\n"


def nested(depth):
    return "(" * depth + ")" * depth


def defining(*lines):
    return "%{\n" + "\n".join(lines) + "\n%}\n"


class StackTest(ProgramTestCase):
    def test_a_million_parentheses(self):
        for backend in BACKENDS:
            self.build(PROLOGUE + NESTING + EPILOGUE, f"-Dparse.backend={backend}", toolchain=SANITIZED)
            self.assertEqual(self.output(nested(1_000_000)), "1000000=0")
            self.assertEqual(self.output("(" * 1_000_000), "[syntax error]=1")

    def test_the_ceiling_can_be_set(self):
        for depth in 50, 1000:
            self.check(
                defining(f"#define YYMAXDEPTH {depth}") + NESTING,
                {nested(depth - 4): f"{depth - 4}=0", nested(depth - 3): "[memory exhausted]=2"},
            )

    def test_alloca(self):
        self.check(
            defining("#define YYSTACK_USE_ALLOCA 1", "#define YYMALLOC(n) NULL") + NESTING,
            {nested(5000): "5000=0"},
        )

    def test_every_failed_allocation_is_survived(self):
        failing = defining(
            "static int left = -1;",
            "static void *take(size_t size) {",
            '  if (left < 0) left = atoi(getenv("ALLOWED"));',
            "  return left == 0 ? NULL : (--left, malloc(size)); }",
            "#define YYMALLOC take",
        )
        options = "%locations %define parse.lac full %define parse.error verbose\n"
        tail = "%% s: l; l: 'a' l | ;\n"
        for mode in "pull", "both":
            text = PROLOGUE + failing + options + tail + EPILOGUE
            self.build(text, f"-Dapi.push-pull={mode}", toolchain=SANITIZED)
            results = {
                self.execute("./program", stdin="a" * 900, env={"ALLOWED": str(allowed)}).stdout
                for allowed in range(6)
            }
            self.assertEqual(results, {"[memory exhausted]=2", "=0"})

    def test_yyoverflow(self):
        grow = defining(
            "#include <string.h>",
            "static short states[5000]; static int values[5000];",
            "static void grow(short **s, long s_size, int **v, long v_size) {",
            "  *s = (short *)memmove(states, *s, (size_t)s_size);",
            "  *v = (int *)memmove(values, *v, (size_t)v_size); }",
            "#define yyoverflow(message, s, s_size, v, v_size, room) \\",
            "  (grow(s, s_size, v, v_size), *(room) = 5000)",
        )
        self.check(grow + NESTING, {nested(4000): "4000=0", nested(6000): "=1"})

    def test_values_that_are_objects(self):
        text = """%{
            #include <iostream>
            #include <string>
            #define YYSTYPE std::string
            int yylex();
            void yyerror(const char *message) { throw std::string(message); }
            %}
            %% s: l { std::cout << $1.size(); }; l: 'a' l { $$ = $1 + $2; } | word; word: 'b';
            %%
            int yylex() { yylval.assign(40, 'x'); int c = std::cin.get(); return c < 0 ? 0 : c; }
            int main() { try { return yyparse(); } catch (const std::string &m) { std::cout << m; } }
            """
        for backend in BACKENDS:
            toolchain = Toolchain(standard="c++11", sanitize=True)
            self.build(text, f"-Dparse.backend={backend}", toolchain=toolchain)
            self.assertEqual(self.output("a" * 999 + "b"), "40000")
            self.assertEqual(self.output("a" * 999), "syntax error")

    def test_any_int_from_the_lexer(self):
        numbers = EPILOGUE.replace("int c = getchar();", 'int c; if (scanf("%d", &c) != 1) c = 0;')
        text = PROLOGUE + "%% s: | s 'a' | s error 'a';\n" + numbers.replace("c == EOF ? 0 : c", "c")
        for backend in BACKENDS:
            self.build(text, f"-Dparse.backend={backend}", toolchain=SANITIZED)
            for code in -(2**31), -2, -1, 0:
                self.assertEqual(self.output(f"97 {code} 98"), "=0")
            for code in 1, 255, 257, 258, 65536, 2**31 - 1:
                self.assertEqual(self.output(f"97 {code} 97"), "[syntax error]=0")
                self.assertEqual(self.output(f"97 {code}"), "[syntax error]=1")
            self.assertEqual(self.output("97 256 97"), "=0")
