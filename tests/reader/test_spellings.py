"""Odd but real ways to write a grammar give the same automaton as with Bison."""

from harness import TestCase, require_tools

SPELLINGS = r"""
%{ /* %} in a comment */ const char *s = "%}"; %}
%union value { int i; struct { int number; } v; }
%{ int after_union; %}
%name-prefix="x"
%parse-param { int a } { char (*b)(int) }
%token <v.number> A.B 0x120, C-D ;
%token END 0 "end" WORD _("wörd") // a comment
%term T
%binary '\n' '\x41' '\''
%type <i> list
%type plain
%nterm <i> item
%default-prec
%% /* on the mark */
start /* before the colon */ : list plain
list[all] : item { $all = $item; } ;; | list[rest] item { $$ = $[rest] + $2; } ;
%token LATE;
item: A.B { $$ = $1; } %prec 'A' | C-D <i>{ $$ = 1; }[one] { } T { $$ = $one; } %expect 0
plain: "wörd" LATE | %empty | '\n' error
"""


class SpellingsTest(TestCase):
    def test_report_equals_bisons(self):
        require_tools("bison")
        self.write("g.y", SPELLINGS.replace("%term", "\f%term"))
        self.seuyacc("-Wnone", "--report=itemsets,lookaheads,solved", "-o", "ours.c", "g.y")
        options = "-Wnone", "--report=itemsets,lookaheads,solved"
        self.execute("bison", *options, "-o", "theirs.c", "g.y", env={"LC_ALL": "C.UTF-8"})
        self.assertEqual(self.read("ours.output").split(), self.read("theirs.output").split())

    def test_nested_tags(self):
        self.write(
            "g.y",
            '%language "c++" %define api.value.type variant\n'
            "%token <std::map<int, std::vector<int>>> M <auto (*)() -> int> F\n"
            "%% s: M F { $1.clear(); $2(); $<T *>0; };",
        )
        self.seuyacc("g.y", "-o", "g.cc")
        text = self.read("g.cc")
        for tag in "std::map<int, std::vector<int>>", "auto (*)() -> int", "T *":
            self.assertIn(f".as< {tag} > ()", text)
