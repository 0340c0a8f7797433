"""Small whole programs around a few rules."""

from harness import TestCase, Toolchain

PROLOGUE = """%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *message);
%}
"""

# Each character of standard input is a token whose value is its position, from 1.
EPILOGUE = """%%
int yylex(void) { static int at; int c = getchar(); yylval = ++at; return c == EOF ? 0 : c; }
void yyerror(const char *message) { printf("[%s]", message); }
int main(void) { int status = yyparse(); printf("=%d", status); return 0; }
"""

BACKENDS = ("tables", "direct")


class ProgramTestCase(TestCase):
    def build(self, text: str, *options: str, toolchain: Toolchain = Toolchain()) -> None:
        self.write("g.y", text)
        self.seuyacc("-Wnone", *options, "g.y", "-o", "g.c")
        self.compile("g.c", toolchain=toolchain)

    def output(self, stdin: str | bytes = "") -> str:
        return self.execute(self.scratch / "program", stdin=stdin).stdout

    def check(self, grammar: str, expected: dict[str, str]) -> None:
        """Expects each input to print its output, with both back ends."""
        for backend in BACKENDS:
            self.build(PROLOGUE + grammar + "\n" + EPILOGUE, f"-Dparse.backend={backend}")
            self.assertEqual({text: self.output(text) for text in expected}, expected, backend)
