"""Writes a random grammar with the declarations that affect how things are numbered."""

from random import Random

from differential.grammars import MIDRULE, Grammar, Rule, random_grammar


def odd_grammar(rng: Random, lr_type: str) -> str:
    """A grammar file with useless symbols, aliases, explicit numbers and a shuffled order."""
    grammar = random_grammar(rng, lr_type, may_loop=rng.random() < 0.3)
    # With its other methods, useless rules make Bison 3.8 lose lookaheads or fail an assertion.
    if lr_type == "lalr" and rng.random() < 0.5:
        _add_useless_symbols(rng, grammar)

    numbers = rng.sample([*range(1, 9), *range(258, 400), 1000, 5000], 40)
    aliases: dict[str, str] = {}
    declarations = []
    ranked = {token for _, tokens in grammar.levels for token in tokens}
    for token in grammar.tokens:
        words = ["%token", token]
        if token.isidentifier() and numbers and rng.random() < 0.15:
            words.append(str(numbers.pop()))
        if token.isidentifier() and rng.random() < 0.3:
            aliases[token] = f'"{token.lower()} <&>"'
            words.append(aliases[token])
        must_declare = len(words) > 2 or (token.isidentifier() and token not in ranked)
        if must_declare or rng.random() < 0.4:
            declarations.append(" ".join(words))
        if rng.random() < 0.1:
            declarations.append(f"%type <value> {token}")
    for name in grammar.nonterminals:
        if rng.random() < 0.2:
            declarations.append(f"{rng.choice(('%nterm', '%nterm', '%type <value>'))} {name}")

    def spell(symbol: str) -> str:
        return aliases[symbol] if symbol in aliases and rng.random() < 0.5 else symbol

    declarations += [f"{kind} {' '.join(map(spell, tokens))}" for kind, tokens in grammar.levels]
    rare = (
        '%token END 0 "the end"',
        "%no-default-prec",
        "%define lr.keep-unreachable-state",
        f"%define lr.default-reduction {rng.choice(('most', 'consistent', 'accepting'))}",
    )
    declarations += [line for line in rare if rng.random() < 0.15]

    rules = list(grammar.rules)
    if rng.random() < 0.4:
        rng.shuffle(rules)
    if rules[0].lhs != grammar.nonterminals[0] or rng.random() < 0.2:
        declarations.append(f"%start {grammar.nonterminals[0]}")
    rng.shuffle(declarations)

    lines = []
    for previous, rule in zip([None, *rules], rules):
        continues = previous is not None and previous.lhs == rule.lhs and rng.random() < 0.8
        words = ["  |" if continues else f"{rule.lhs}:", *map(spell, rule.rhs)]
        if rng.random() < 0.03:
            words.append(f'"undeclared {rng.randrange(3)}"')
        if rule.prec:
            words += ["%prec", spell(rule.prec)]
        if rng.random() < 0.3:
            words.append(rng.choice((MIDRULE, ";", "{} ;")))
        lines.append(" ".join(words))
    if rng.random() < 0.2:
        lines.append("; %token LATE; %left LATER; n0: LATE n0 LATER n0;")
    return "\n".join(["%union { int value; }", *declarations, "%%", *lines, ""])


def _add_useless_symbols(rng: Random, grammar: Grammar) -> None:
    def insert(lhs: str, *rhs: str) -> None:
        grammar.rules.insert(rng.randint(0, len(grammar.rules)), Rule(lhs, rhs))

    names = list(grammar.nonterminals)
    for index in range(rng.randint(1, 3)):
        name, token = f"useless{index}", f"UNUSED{index}"
        grammar.nonterminals.append(name)
        grammar.tokens.insert(rng.randint(0, len(grammar.tokens)), token)
        if rng.random() < 0.5:  # unreachable
            insert(name, rng.choice(names), *rng.choice(((), (MIDRULE, token))))
        else:  # derives no sentence
            insert(name, name, token)
            insert(
                rng.choice(names), rng.choice(grammar.tokens), *rng.choice(((), (MIDRULE,))), name
            )
