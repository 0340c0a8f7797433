"""`%define parse.tree` and --main."""

import unittest

from harness import PROJECT_ROOT, TestCase, Toolchain, require_tools, shared_folder

C = Toolchain("gcc", "c99", "-O2")
SANITIZED_CXX = Toolchain("gcc", "c++11", sanitize=True)

LISTS = """%token WORD "a word" EOF
%%
list: %empty | list item;
item: word | '(' list ')' { crash(); } | '&' | ' ' | EOF | error ';';
word: WORD;
%%
int main(void) { return no such code; }
"""
TOKENS = "WORD é \"q\" \\ &\n'(' (\n\n\"a word\" \x01😀\n' '\n)\n& &\nEOF\n"

WALKER = r"""%define parse.tree
%code top {
#include <stdio.h>
static const char *input;
static char text[2];
static int position;
#define YYTREE_TEXT text
#define YYTREE_LINE position
}
%code { DECLARATIONS }
%token LETTER
%%
list: %empty | list item;
item: LETTER | '(' list ')' | '!' { YYERROR; } | '.' { YYACCEPT; } | error ';';
%%
static int next_token(void) {
  text[0] = input[position];
  if (text[0]) ++position;
  return text[0] >= 'a' ? TOKEN : text[0];
}
static void walk(const NODE *root) {
  const NODE *at;
  for (at = root; at; at = NODE_next(at, root)) {
    if (NODE_rule(at)) printf("%s@%d ", NODE_name(at), NODE_line(at));
    else printf("[%s] ", NODE_text(at));
  }
  puts("");
}
DEFINITIONS
"""
C_PARTS = {
    "DECLARATIONS": "static int yylex(LEX); static void yyerror(const char *message);",
    "DEFINITIONS": """static int yylex(LEX) { USE return next_token(); }
static void yyerror(const char *message) { (void) message; }
int main(int argc, char **argv) {
  for (; --argc; position = 0) {
    FOREST *tree;
    input = *++argv;
    yyparse();
    tree = FOREST_take();
    if (tree) walk(FOREST_root(tree)); else puts("none");
    FOREST_free(tree);
  }
  return 0;
}""",
    "TOKEN": "(int) LETTER",
}
CLASS_PARTS = {
    "DECLARATIONS": "static int yylex(yy::parser::value_type*);",
    "DEFINITIONS": """static int yylex(yy::parser::value_type*) { return next_token(); }
void yy::parser::error(const std::string&) {}
int main(int argc, char **argv) {
  yy::parser parser;
  for (; --argc; position = 0) {
    input = *++argv;
    parser.parse();
    if (parser.tree()) walk(parser.tree()); else puts("none");
  }
}""",
    "TOKEN": "int(yy::parser::token::LETTER)",
    "NODE": "yy::parser_node",
}

STARVING = r"""%define parse.tree
%code {
#include <stdlib.h>
static int allowed, tokens;
#define YYMALLOC(Size) (allowed-- > 0 ? malloc(Size) : NULL)
static int yylex(void) { return tokens++ < 600 ? 'a' : 0; }
static void yyerror(const char *message) { printf("%s: ", message); }
}
%%
s: 'a' s | %empty;
%%
int main(void) {
  int status = 2;
  for (int limit = 0; status == 2; ++limit) {
    allowed = limit;
    tokens = 0;
    status = yyparse();
    yytree *tree = yytree_take();
    printf("%d, %s\n", status, tree ? "tree" : "no tree");
    yytree_free(tree);
  }
  return 0;
}
"""


class TreeTest(TestCase):
    def check_walker(self, parts, options, toolchain):
        grammar = WALKER
        for name, text in parts.items():
            grammar = grammar.replace(name, text)
        self.write("g.y", grammar)
        self.seuyacc("g.y", "-o", "g.c", *options)
        walker = self.compile("g.c", toolchain=toolchain)
        self.assertEqual(
            self.execute(walker, "a(b)", "a!b;", "(a", "(a.", "").stdout.splitlines(),
            [
                "list@1 list@1 list@0 item@1 [a] item@2 [(] list@3 list@0 item@3 [b] [)] ",
                "list@1 list@1 list@0 item@1 [a] item@3 [] [;] ",
                "none",
                "none",
                "list@0 ",
            ],
        )

    def test_c(self):
        parts = {**C_PARTS, "LEX": "void", "USE": "", "NODE": "yynode", "FOREST": "yytree"}
        self.check_walker(parts, [], Toolchain("clang", "c11"))

    def test_pure_push_parser_with_a_prefix(self):
        parts = {**C_PARTS, "LEX": "YYSTYPE *value", "USE": "(void) value;", "NODE": "my_node"}
        parts["FOREST"] = "my_tree"
        options = "-Dapi.pure=full", "-Dapi.push-pull=both", "-Dapi.prefix={my_}"
        self.check_walker(parts, options, SANITIZED_CXX)

    def test_class(self):
        self.check_walker(CLASS_PARTS, ["-Lc++"], Toolchain("clang", "c++20"))

    def test_each_allocation_may_fail(self):
        self.write("g.y", STARVING)
        for backend in "tables", "descent":
            self.seuyacc("g.y", "-o", "g.c", f"-Dparse.backend={backend}")
            program = self.compile("g.c", toolchain=Toolchain("gcc", "c99", sanitize=True))
            self.assertRegex(self.execute(program).stdout, "^(memory exhausted: 2, no tree\n){5,}0, tree\n$")

    def test_unsupported_combinations_are_refused(self):
        self.write("g.y", "%%\ns: 'a';")
        for options in ["-Dparse.tree", "-Dparse.repair"], ["--main", "-Dparse.repair"]:
            self.assertIn("parse.repair", self.seuyacc("g.y", *options, status=1).stderr)


class MainTest(TestCase):
    def build(self, grammar, toolchain, *options):
        self.write("g", grammar)
        self.generated = self.seuyacc("--main", "g", "-o", "g.c", *options)
        return self.compile("g.c", toolchain=toolchain)

    def test_prints_what_parse_prints(self):
        parser = self.build(LISTS, SANITIZED_CXX)
        self.assertIn("--main leaves out", self.generated.stderr)
        deep = "(\n" * 100 + "WORD w\n)\n" * 100
        for text, options in (TOKENS, []), (TOKENS, ["--collapse"]), (deep, ["--collapse"]), ("", []):
            self.write("in", text)
            expected = self.seuyacc("parse", "g", "in", "--tokens", "-s", "reductions,tree", *options)
            self.assertEqual(self.execute(parser, "in", "--dot", "a.dot", *options).stdout, expected.stdout)
            self.seuyacc("parse", "g", "in", "--tokens", "-o", "b.dot", *options)
            self.assertEqual(self.read("a.dot"), self.read("b.dot"))

        clean = self.execute(parser, stdin=TOKENS).stdout
        saved = [TOKENS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")]
        saved += [TOKENS.replace("\n", " \r\n"), TOKENS.replace("\n", "\r"), TOKENS.strip() + "\x1a"]
        for content in [*saved, TOKENS.replace("WORD ", "WORD\xa0")]:
            self.assertEqual(self.execute(parser, stdin=content).stdout, clean, content)

        errors = self.execute(parser, stdin="&\n)\n;\n&\n&\nWROD x\n", status=1).stderr
        self.assertEqual(
            errors.splitlines(),
            ["<stdin>:2: error: syntax error, unexpected ')'", "<stdin>:6: error: no such token: WROD"],
        )
        for words in "missing", "in --dot in", "in --dot no/folder", "--show all", "--dot", "in in":
            self.assertIn("error: cannot", self.execute(parser, *words.split(), status=2).stderr)

    def test_a_million_nested_parentheses(self):
        parser = self.build("S -> ( S ) | x", C)
        self.write("in", "(\n" * 1_000_000 + "x\n" + ")\n" * 1_000_000)
        script = '"$0" in --show tree --dot /dev/null | wc -l'
        self.assertEqual(int(self.execute("sh", "-c", script, parser).stdout), 3_000_002)

    def test_pdf(self):
        require_tools("dot")
        parser = self.build("S -> if S else | eps", Toolchain("clang", "c99"))
        self.execute(parser, "--pdf", "it's a $tree.pdf", stdin="if\nelse\n")
        self.assertTrue(self.read("it's a $tree.pdf").startswith("%PDF"))
        result = self.execute(parser, "--pdf", "b.pdf", env={"PATH": "/none"}, status=2)
        self.assertIn("Graphviz's 'dot' is not installed", result.stderr)

    def test_the_c_sample(self):
        sample = shared_folder() / "c99"
        grammar = (PROJECT_ROOT / "grammars" / "c99.y").read_text()
        parser = self.build(grammar, Toolchain("gcc", "c++11"))
        self.assertEqual(self.generated.stderr, "")
        result = self.execute(parser, "--show=reductions", sample / "sample.tokens")
        self.assertEqual(result.stdout, (sample / "sample.reductions").read_text())


if __name__ == "__main__":
    unittest.main()
