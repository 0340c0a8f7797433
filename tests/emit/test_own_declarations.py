"""What a grammar declares for itself does not clash with what the parser brings."""

from emit.programs import BACKENDS, ProgramTestCase
from harness import Toolchain

CALLBACKS = "int yylex(void);\nvoid yyerror(const char *message);\n"

OWN_VALUE_TYPE = f"""%{{
#include <stdio.h>
typedef struct {{ union {{ long number; }} v; int line; }} YYSTYPE;
{CALLBACKS}%}}
DECLARATIONS
%%
s: N {{ printf("%ld", VALUE); }};
%%
int yylex(void) {{ static int calls; yylval.v.number = 7; return calls++ ? 0 : N; }}
void yyerror(const char *message) {{ puts(message); }}
int main(void) {{ return yyparse(); }}
"""

LIBRARY_NAMES = f"""%{{
static int system(void) {{ return 3; }}
static char *getenv;
{CALLBACKS}%}}
%token div rand
%%
s: div s rand {{ $$ = $2 + system(); }} | %empty {{ $$ = getenv != 0; }};
%%
int yylex(void) {{ static int at; return ++at <= 5000 ? div : at <= 10000 ? rand : 0; }}
void yyerror(const char *message) {{ (void) message; }}
int main(void) {{ return yyparse(); }}
"""


class OwnDeclarationsTest(ProgramTestCase):
    def test_tags_without_a_union_leave_yystype_to_the_grammar(self):
        for tokens, value in ("%token <v.number> N", "$1"), ("%token N", "$<v.number>1"):
            grammar = OWN_VALUE_TYPE.replace("DECLARATIONS", tokens).replace("VALUE", value)
            for standard in "c99", "c++11":
                self.build(grammar, "-d", toolchain=Toolchain(standard=standard))
                self.assertEqual(self.output(), "7")
            self.write("lexer.c", 'typedef struct { long n; } YYSTYPE;\n#include "g.h"\n')
            self.compile("lexer.c", flags=["-c"])

    def test_tags_without_any_code_still_compile(self):
        self.write("g.y", "%token <n> N\n%%\ns: N;\n")
        self.seuyacc("-Wnone", "g.y", "-o", "g.c")
        self.compile("g.c", flags=["-c"])

    def test_names_of_the_c_library_are_free(self):
        for backend in BACKENDS:
            for options in (), ("-y", "-Dparse.error=verbose", "-Dparse.lac=full"):
                self.build(LIBRARY_NAMES, f"-Dparse.backend={backend}", *options)
                self.assertEqual(self.output(), "")

    def test_malloc_may_be_a_macro(self):
        counted = """%{
#include <stdio.h>
#include <stdlib.h>
static void *announce(size_t size) { printf("+"); return malloc(size); }
#define malloc announce
#define YYINITDEPTH 4
%}
"""
        grammar = LIBRARY_NAMES.replace("div", "DIV").replace("rand", "RAND")
        self.build(counted + grammar.replace("system", "three").replace("getenv", "none"))
        self.assertEqual(set(self.output()), {"+"})
