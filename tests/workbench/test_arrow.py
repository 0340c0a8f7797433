"""Arrow notation as people type and save it."""

import unittest

from workbench.case import WorkbenchTestCase


class ArrowTest(WorkbenchTestCase):
    def read_rules(self, grammar):
        result = self.command("show grammar", grammar)
        rules = [line.split(None, 1)[1] for line in result.stdout.splitlines()[2:]]
        return "; ".join(rules), result.stderr

    def test_spellings(self):
        cases = {
            "A → a\nA ::= b\nA --> c": "A -> a; A -> b; A -> c",
            "A -> a\n  | b\n| c |\n d": "A -> a; A -> b; A -> c; A -> d",
            "A ->\n | a\n | b": "A -> a; A -> b",
            "A -> a A | eps": "A -> a A; A -> ε",
            "A -> epsilon | ε | λ | %empty | a |": "A -> ε; " * 4 + "A -> a; A -> ε",
            "A -> a A′\nA’ -> b": "A -> a A'; A' -> b",
            "E->E+T|T\nT->(E)|num": "E -> E + T; E -> T; T -> ( E ); T -> num",
            "E -> TE'\nE' -> +TE'|ε\nT -> id": "E -> T E'; E' -> + T E'; E' -> ε; T -> id",
            "S->aSb|ab": "S -> a S b; S -> a b",
            "S->0S1|01": "S -> 0 S 1; S -> 0 1",
            "S->SS+|SS*|a": "S -> S S +; S -> S S *; S -> a",
            "S->id:=E;\nE->E<=E|()": "S -> id := E ;; E -> E <= E; E -> ( )",
            "S->A1A2\nA1->a\nA2->b": "S -> A1 A2; A1 -> a; A2 -> b",
            "E -> E PLUS NUM | E || E | ID": "E -> E PLUS NUM; E -> E || E; E -> ID",
            "E->E'+'E|'|'|\"a b\"": "E -> E '+' E; E -> '|'; E -> \"a b\"",
            "S -> if E then S | other\nE -> b": "S -> if E then S; S -> other; E -> b",
            "list -> list-item int-literal | x-list\nlist-item -> y": (
                "list -> list-item int-literal; list -> x - list; list-item -> y"
            ),
            "<e> ::= <e><<a b>|<n>\n<a b> ::= x": "<e> -> <e> < <a b>; <e> -> <n>; <a b> -> x",
            "# one\n// two\n/* three\n four */\nA -> a # b  # five": "A -> a # b",
            "S -> E $\nE -> e": "S -> E; E -> e",
            "S -> $ x": "S -> '$' x",
            "句子 -> 主语 跑\n主语 -> 我": "句子 -> 主语 跑; 主语 -> 我",
        }
        for grammar, rules in cases.items():
            with self.subTest(grammar):
                self.assertEqual(self.read_rules(grammar), (rules, ""))

    def test_the_first_line_may_name_the_start_symbol(self):
        for line in "B", "%start B":
            self.assertEqual(self.show("grammar", f"{line}\nA -> a\nB -> A b")["start"], "B")

    def test_doubts_are_reported(self):
        cases = [
            ("S->xyS|z", "S -> x y S; S -> z", "g:1:4: warning: xyS is read as x y S;"),
            ("S -> a b | ab", "S -> a b; S -> ab", "g:1:12: warning: ab is read as one token;"),
            ("S -> S + Semi | x", "S -> S + Semi; S -> x", "Semi is read as one token"),
            ("S -> a T", "S -> a T", "g:1:8: warning: T has no rules, so it is a token"),
            ("expr -> exrp + x | y", "expr -> exrp + x; expr -> y", "did you mean 'expr'?"),
            ("S -> a // b", "S -> a // b", "// is read as a token"),
        ]
        for grammar, rules, message in cases:
            with self.subTest(grammar):
                found, messages = self.read_rules(grammar)
                self.assertEqual(found, rules)
                self.assertIn(message, messages)

    def test_errors(self):
        cases = {
            "A -> a\nB - > b": "g:2:1: error: expected a rule such as",
            "A -> a\nA b -> c": "g:2:1: error: expected one nonterminal before the arrow",
            "A -> a\n-> c": "g:2:1: error: expected the name of a nonterminal",
            "X\nA -> a": "g:1:1: error: the start symbol X has no rules",
            "A -> a A": "g:1:1: error: the start symbol A derives no sentence",
            "A -> a ｜ b": "g:1:8: error: unexpected U+FF5C FULLWIDTH VERTICAL LINE",
            "A -> “a”": "g:1:6: error: unexpected U+201C LEFT DOUBLE QUOTATION MARK",
            "A -> a\nB –> b": "g:2:3: error: unexpected U+2013 EN DASH",
            "A -> a 'b": "g:1:8: error: this quote is not closed",
            "A -> a\n/* b": "g:2:1: error: this comment has no end",
            "A -> a | ε".encode("gbk"): "g:1:10: error: unexpected byte 0xA6, which is not UTF-8",
        }
        for grammar, message in cases.items():
            with self.subTest(grammar):
                self.assertIn(message, self.command("show sets", grammar, status=2).stderr)

    def test_files_as_people_save_them(self):
        text = "S\n# a comment\nS → a S b\n  | ε\n"
        saved = [text.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")]
        saved += [text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.strip(), text + "\x1a"]
        saved += [text.replace(" ", "\u00a0"), text.encode().replace(b"comment", b"caf\xe9")]
        for content in saved:
            with self.subTest(content):
                self.assertEqual(self.read_rules(content), ("S -> a S b; S -> ε", ""))

    def test_the_content_decides_the_notation(self):
        self.write("yacc.bnf", "%%\ns: 'a' { p\n->next; };")
        self.write("arrow.y", "s -> 'a'")
        outputs = {self.seuyacc("show", "grammar", name).stdout for name in self.files()}
        self.assertEqual(outputs, {"#  Rule\n0  $accept -> s\n1  s -> 'a'\n"})


if __name__ == "__main__":
    unittest.main()
