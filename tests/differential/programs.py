"""Dresses a random grammar as a program that logs all that its parser does."""

from collections.abc import Sequence
from random import Random

from differential.grammars import ERROR, MIDRULE, Grammar, Rule, random_sentence
from differential.options import Options

# What a lexer can do other than return a token of the grammar; drivers/log.inc has the same list.
RETURN_YYERROR, RETURN_YYUNDEF, RETURN_UNKNOWN, RETURN_HUGE, RETURN_NEGATIVE, THROW = range(
    -1, -7, -1
)

UNION_MEMBERS = {"int": "small", "double": "real", "long long": "large"}
ALIASES = ("{}", "the {}", "{}, or so", "{}'s", r"\\{}", "%s{}", "≤{}")

EFFECTS = ("yyerrok;", "yyclearin;", "YYERROR;", "YYERROR;", "YYABORT;", "YYACCEPT;")
C_EFFECTS = ("BACK_UP();", "BACK_UP();", "YYNOMEM;")
CXX_EFFECTS = ("THROW_SYNTAX_ERROR(@$);", "THROW_SYNTAX_ERROR(@$);", "throw Surprise();")


class Program:
    """A grammar file with its `text`, and `inputs` for the program that is built from it."""

    def __init__(self, rng: Random, grammar: Grammar, options: Options) -> None:
        self.rng = rng
        self.grammar = grammar
        self.options = options
        self.type_names = self._type_names()
        self.types = self._random_types()
        self.names_end = rng.random() < 0.2
        self.effect_rate = rng.choice((0, 0.1, 0.3))
        self.bare_unit_rate = rng.choice((0.3, 0.9, 1))
        self.text = "\n".join(
            [*self._declarations(), "%%", *self._rules(), "%%", *self._driver(), ""]
        )
        self.inputs = [self._random_input() for _ in range(60)]

    # Declarations

    def _type_names(self) -> Sequence[str]:
        if self.options.variant:
            return ("Small", "Large", "int")
        return ("int",) if self.options.values == "int" else tuple(UNION_MEMBERS)

    def _random_types(self) -> dict[str, str]:
        """Most symbols share a type, so that chains of unit rules can do without actions."""
        usual = self.rng.choice(self.type_names)
        choices = [usual] * self.rng.choice((3, 20)) + [*self.type_names, "", ""]
        symbols = self.grammar.tokens + self.grammar.nonterminals
        return {symbol: name for symbol in symbols if (name := self.rng.choice(choices))}

    def _tag(self, type_name: str | None) -> str:
        if type_name is None or self.options.values == "int":
            return ""
        return f"<{UNION_MEMBERS[type_name] if self.options.values == '%union' else type_name}>"

    def _declarations(self) -> list[str]:
        options, rng = self.options, self.rng
        interface = "cxx" if options.cxx_class else "c"
        lines = options.directives()
        lines += [
            "%code requires {",
            *options.macros(),
            f'#include "{interface}_requires.inc"',
            "}",
        ]
        lines += ["%code {", f'#include "{interface}_declarations.inc"', "}"]
        if options.initial_action:
            lines.append(self._located('%initial-action { note("initial"); MOVE_END(@$); }'))
        if self.names_end:
            lines.append('%token END 0 "the end"')
        for token in self.grammar.tokens:
            line = f"%token {self._tag(self.types.get(token))} {token}"
            if token.isidentifier() and rng.random() < 0.3:
                line += f' "{rng.choice(ALIASES).format(token.lower())}"'
            lines.append(line)
        for name in self.grammar.nonterminals:
            lines.append(f"%nterm {self._tag(self.types.get(name))} {name}")
        lines += [f"{kind} {' '.join(tokens)}" for kind, tokens in self.grammar.levels]
        if options.destructors:
            lines += self._symbol_code(
                "%destructor", 'note("destroy {0}"); {1} PLACE(@$);', "VALUE($$);"
            )
        if options.trace:
            lines += self._symbol_code("%printer", 'PRINT(yyo, "{0} ", {1});', "$$", "0")
        return lines

    def _symbol_code(self, directive: str, code: str, typed: str, untyped: str = "") -> list[str]:
        """Attaches `code` to some symbols, some types and the defaults."""
        targets = {
            symbol: symbol in self.types
            for symbol in self.grammar.tokens + self.grammar.nonterminals
        }
        targets["<>"] = False
        if self.options.values != "int":
            targets |= {
                tag: True for tag in ("<*>", *map(self._tag, sorted(set(self.types.values()))))
            }
        return [
            self._located(
                f"{directive} {{ {code.format(index, typed if has_value else untyped)} }} {target}"
            )
            for index, (target, has_value) in enumerate(targets.items())
            if self.rng.random() < (0.6 if target.startswith("<") else 0.4)
        ]

    def _located(self, code: str) -> str:
        """Any `@$` would turn locations on."""
        return code if self.options.locations else code.replace("@$", "none")

    # Rules

    def _rules(self) -> list[str]:
        return [self._rule(index, rule) for index, rule in enumerate(self.grammar.rules)]

    def _rule(self, index: int, rule: Rule) -> str:
        words: list[str] = []
        types: list[str | None] = []
        for symbol in rule.rhs:
            if symbol == MIDRULE:
                type_name = self.rng.choice((None, *self.type_names))
                action = self._action(f"{index}.{len(types) + 1}", rule, types, type_name)
                words.append(self._tag(type_name) + action)
                types.append(type_name)
            else:
                words.append(symbol)
                types.append(self.types.get(symbol))
        if not words and self.rng.random() < 0.5:
            words.append("%empty")
        if rule.prec:
            words += ["%prec", rule.prec]

        result = self.types.get(rule.lhs)
        has_default = result is None or types[:1] == [result]
        if not has_default or self.rng.random() >= (
            self.bare_unit_rate if len(types) == 1 else 0.15
        ):
            keeps_default = has_default and self.rng.random() < 0.15
            words.append(self._action(str(index), rule, types, None if keeps_default else result))
        return f"{rule.lhs}: {' '.join(words)};"

    def _action(
        self, name: str, rule: Rule, types: Sequence[str | None], result: str | None
    ) -> str:
        code = [f'ACTION("{name}");']
        if before := self.grammar.always_after.get(rule.lhs):
            if before in self.types:
                code.append(f"VALUE(${self._tag(self.types[before])}0);")
            if self.options.locations:
                code.append("PLACE(@0);")
        for position, type_name in enumerate(types, 1):
            if type_name:
                code.append(f"VALUE(${position});")
            if self.options.locations:
                code.append(f"PLACE(@{position});")
        if self.options.locations:
            code.append("PLACE(@$); MOVE_END(@$);" if self.rng.random() < 0.1 else "PLACE(@$);")
        if result:
            code.append(f"$$ = ({result})fresh_value();")
        if ERROR in rule.rhs[: len(types)]:
            code.append(self.rng.choice(("", "", "yyerrok;", "yyclearin;", "yyerrok; yyclearin;")))
        if self.rng.random() < self.effect_rate:
            effect = self.rng.choice(
                EFFECTS + (CXX_EFFECTS if self.options.cxx_class else C_EFFECTS)
            )
            code.append(
                f'if (one_in({self.rng.choice((2, 4, 8))})) {{ mark("{effect[:7]}"); {effect} }}'
            )
        return self._located(f"{{ {' '.join(code)} }}")

    # The lexer and its input

    def _driver(self) -> list[str]:
        cases = []
        for index, token in enumerate(self.grammar.tokens):
            kind = "NAMED" if token.isidentifier() else "LITERAL"
            if token in self.types:
                cases.append(f"  case {index}: TYPED_{kind}({token}, {self.types[token]}); \\")
            else:
                cases.append(f"  case {index}: {kind}({token}); \\")
        end = "END" if self.names_end else "YYEOF"
        return [
            f"#define TOKEN_COUNT {len(cases)}",
            f"#define END_OF_INPUT {end}",
            "#define TOKEN_CASES \\",
            *cases,
            "",
            f'#include "{"cxx" if self.options.cxx_class else "c"}_driver.inc"',
        ]

    def _random_input(self) -> list[int]:
        rng, tokens = self.rng, self.grammar.tokens
        sentence = random_sentence(rng, self.grammar, rng.choice((3, 10, 30, 100)))
        codes = [tokens.index(token) for token in sentence]
        oddities = [RETURN_YYERROR, RETURN_YYUNDEF]
        if not self.options.raw_tokens and not self.options.token_constructor:
            oddities += [RETURN_UNKNOWN, RETURN_HUGE, RETURN_NEGATIVE]
        if self.options.cxx_class:
            oddities.append(THROW)
        for _ in range(rng.choice((0, 0, 0, 1, 1, 2, 5))):
            at = rng.randint(0, len(codes))
            code = rng.choice(oddities) if rng.random() < 0.25 else rng.randrange(len(tokens))
            codes[at : at + rng.randint(0, 1)] = [code] * rng.choice((0, 1, 1))
        return codes
