"""Past a limit, the refusal is clear and writes nothing."""

import os
import pty
import re
import select
import signal
import subprocess
import time
import unittest

from harness import PROJECT_ROOT, TestCase, seuyacc_binary


def stated_limits():
    """Each limit of limits.hpp, by name: its number and what it counts."""
    text = (PROJECT_ROOT / "include/seuyacc/support/limits.hpp").read_text()
    limits = {}
    for name, number, what in re.findall(r'Limit (\w+)\{(.*), "(.*)"\};', text):
        value, shift = re.fullmatch(r"\D*(\d+)(?:\} << (\d+)U)?", number.replace("'", "")).groups()
        limits[name] = int(value) << int(shift or 0), what
    return limits


LIMITS = stated_limits()


def most(name):
    return LIMITS[name][0]


def names(prefix, count, separator=" "):
    return separator.join(f"{prefix}{number}" for number in range(count))


def exponential(size):
    """A parser must remember which of its last `size` tokens were 'a': 2 ** size states."""
    tails = "".join(f"t{it + 1}: 'a' t{it} | 'b' t{it};\n" for it in range(size))
    return f"%%\ns: 'a' s | 'b' s | 'a' t{size};\n{tails}t0: 'c';\n"


def doubling(size):
    """Its only sentence has 2 ** size tokens."""
    return "%%\n" + "".join(f"s{it}: s{it + 1} s{it + 1};\n" for it in range(size)) + f"s{size}: 'a';"


class LimitTest(TestCase):
    def check(self, limit, grammar, *arguments, stdin=""):
        """Generates a parser, or runs the subcommand in `arguments`."""
        self.write("g.y", grammar)
        self.write("out", "earlier")
        status = 2 if arguments and not arguments[0].startswith("-") else 1
        result = self.seuyacc(*arguments, "g.y", "-Wnone", "-o", "out", status=status, stdin=stdin)
        number, what = LIMITS[limit]
        self.assertEqual(result.stderr, f"g.y: error: too large: the limit is {number} {what}\n")
        self.assertEqual((self.files(), self.read("out")), (["g.y", "out"], "earlier"))

    def test_the_manual_lists_every_limit(self):
        manual = (PROJECT_ROOT / "docs/limits.md").read_text()
        rows = re.findall(r"^\| ([^|]+) \| ([\d,]+) \|", manual.split("\n## ")[0], re.MULTILINE)
        listed = {(int(number.replace(",", "")), what) for what, number in rows}
        self.assertEqual(listed, set(LIMITS.values()))

    def test_file_size(self):
        os.truncate(self.write("huge.y", ""), 1 << 40)
        for name in "huge.y", "/dev/zero":
            message = f"'{name}' is too large: the limit is {most('file_bytes')} bytes in a file"
            self.assertIn(message, self.seuyacc(name, status=1).stderr)

    def test_many_byte_order_marks(self):
        self.write("g.y", "\ufeff" * 5_000_000 + "%%\ns: ;")
        self.seuyacc("g.y")

    def test_tokens(self):
        built_in = 3
        room = most("tokens") - built_in
        self.check("tokens", f"%token {names('T', room + 1)}\n%%\ns: T0;")
        self.check("tokens", f"s -> {names('t_', room + 1)}", "show", "summary")
        self.write("g.y", f"%token {names('T', room)}\n%%\ns: T0;")
        self.seuyacc("g.y")

    def test_symbols(self):
        self.check("symbols", "%%\n" + names("s", most("symbols") + 1, ":;") + ":;")

    def test_rules(self):
        self.check("rules", "%%\ns: " + "|" * most("rules"))

    def test_exponentially_many_states(self):
        self.check("states", exponential(30))

    def test_exponentially_many_large_states(self):
        size = range(24)
        rules = "".join(
            f"x{i}: " + "".join(f"A{j} x{i} | " for j in size if j != i) + f"B{i};\n" for i in size
        )
        tokens = f"%token {names('A', 24)} {names('B', 24)}"
        self.check("items", f"{tokens}\n%%\ns: {names('x', 24, ' | ')};\n{rules}")

    def test_transitions(self):
        tokens = f"%token {names('T', 20_000)}"
        self.check("transitions", f"{tokens}\n%%\ns: {'t ' * 6000};\nt: {names('T', 20_000, '|')};")

    def test_lookahead_sets(self):
        self.check("set_bytes", f"%token {names('T', 29_000)}\n%%\ns: {'e ' * 400_000};\ne: | T0 T1;")

    def test_conflicts(self):
        tokens = f"%token {names('T', 2500)}"
        grammar = f"{tokens}\n%%\ns: e t;\nt: {names('T', 2500, '|')};\ne: {'|' * 2500};"
        self.check("conflicts", grammar)
        self.check("conflicts", grammar, "show", "table", "--method=ll1")

    def test_sentence_length(self):
        self.check("sentence_tokens", doubling(100), "sample")

    def test_parser_moves(self):
        self.check("parser_moves", doubling(40).replace("'a'", "%empty"), "parse", "--show=none")

    def test_rewritten_rules(self):
        rules = "".join(f"a{it}: | T{it};\n" for it in range(40))
        grammar = f"%token {names('T', 40)}\n%%\ns: {names('a', 40)};\n{rules}"
        self.check("rewritten_symbols", grammar, "rewrite", "--empty-rules")

    def test_size_of_a_report(self):
        grammar = "%%\ns: 'a' s | ;"
        self.check("report_bytes", grammar, "parse", "--show=derivation", stdin="a " * 30_000)

    def test_little_memory(self):
        self.write("g.y", exponential(30))
        for megabytes in 24, 40, 64:
            for command, status in ((), 1), (("show", "summary"), 2):
                limited = f'ulimit -v {megabytes << 10} && exec "$@"'
                result = self.execute(
                    "sh", "-c", limited, "-", seuyacc_binary(), *command, "g.y", status=status
                )
                self.assertEqual(result.stderr, "seuyacc: error: out of memory\n")
        self.assertEqual(self.files(), ["g.y"])


class ProgressTest(TestCase):
    def run_on_terminal(self, term):
        """What a terminal gets from a long run, however fast the machine is."""
        self.write("g.y", exponential(30))
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        environment = {**os.environ, "TERM": term, "NO_COLOR": "1"}
        command = seuyacc_binary(), "g.y"
        with subprocess.Popen(command, cwd=self.scratch, stderr=device, env=environment) as process:
            os.close(device)
            # Pauses stand in for a slow machine, until there is something to read.
            while not select.select([terminal], [], [], 0.1)[0]:
                process.send_signal(signal.SIGSTOP)
                time.sleep(0.5)
                process.send_signal(signal.SIGCONT)
            shown = b""
            while not shown.endswith(b"\n"):
                shown += os.read(terminal, 4096)
        return shown.decode()

    def test_progress_is_shown_and_erased(self):
        erase = r"\r\x1b\[K"
        pattern = rf"\A({erase}seuyacc: \d+ states so far)+{erase}g\.y: error: too large"
        self.assertRegex(self.run_on_terminal("xterm"), pattern)

    def test_none_on_a_dumb_terminal(self):
        self.assertRegex(self.run_on_terminal("dumb"), r"\Ag\.y: error: too large")


if __name__ == "__main__":
    unittest.main()
