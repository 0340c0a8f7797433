"""The man page and the shell completions offer what --help does."""

import re
import unittest

from harness import PROJECT_ROOT, TestCase, require_tools

MAN_PAGE = PROJECT_ROOT / "docs/seuyacc.1"
COMPLETIONS = PROJECT_ROOT / "scripts/completion"

BASH = """
source "$1"; shift
COMP_WORDS=(seuyacc "$@") COMP_CWORD=$#
_seuyacc
echo "${COMPREPLY[@]}"
"""
# Prints the specifications that the completion would hand to zsh's _arguments.
ZSH = """
_arguments() { print -rl -- "$@" }
complete() { local -a words=(seuyacc "${@:2}"); local CURRENT=$# PREFIX=-; source $1 }
complete "$@"
"""


def options_in(text):
    return set(re.findall(r"(?<![\w-])--?[A-Za-z][\w-]*", text))


class HelpFilesTest(TestCase):
    def commands(self):
        """No command, which is the generator, and then each one that its help lists."""
        names = re.findall(r"^  ([a-z]+) [A-Z]", self.seuyacc("--help").stdout, re.MULTILINE)
        self.assertIn("show", names)
        return [(), *((name,) for name in names)]

    def options(self, command):
        lines = self.seuyacc(*command, "--help").stdout.splitlines()
        text = "\n".join(line for line in lines if re.match(" {2,6}-", line))
        return options_in(re.sub("such as .*", "", text))

    def bash(self, *words):
        return self.execute("bash", "-c", BASH, "-", COMPLETIONS / "seuyacc.bash", *words).stdout

    def zsh(self, *words):
        return self.execute("zsh", "-fc", ZSH, "-", COMPLETIONS / "_seuyacc", *words).stdout

    def test_man_page(self):
        text = re.sub(r"\\f[BIR]|\\", "", MAN_PAGE.read_text())
        generator, commands = text.split(".SH COMMANDS")
        shared, *sections = commands.split(".SS ")
        own = {section.split()[0]: section for section in sections}

        def entries(part):
            return options_in(" ".join(re.findall(r"\.TP\n(.*)", part)))

        self.assertEqual(entries(generator), self.options(()))
        self.assertEqual(set(own), {name for (name,) in self.commands()[1:]})
        for name, section in own.items():
            self.assertLessEqual(entries(section), self.options((name,)))
            self.assertLessEqual(self.options((name,)), entries(text))

    def test_man_page_is_well_formed(self):
        require_tools("groff")
        self.assertEqual(self.execute("groff", "-man", "-ww", "-z", MAN_PAGE).stderr, "")

    def test_bash_options(self):
        require_tools("bash")
        for command in self.commands():
            self.assertEqual(options_in(self.bash(*command, "-")), self.options(command))

    def test_bash_words(self):
        require_tools("bash")
        self.write("shapes.y", "")
        self.assertEqual(self.bash("sh"), "show shapes.y\n")
        self.assertEqual(self.bash("show", "st"), "states\n")
        self.assertEqual(self.bash("show", "--method", "=", "l"), "lr0 lalr lr1 ll1\n")
        self.assertEqual(self.bash("rewrite", "-f", ""), "arrow yacc\n")
        self.assertEqual(self.bash("--color", ""), "\n")

    def test_zsh_options(self):
        require_tools("zsh")
        for command in self.commands():
            specifications = self.zsh(*command, "-")
            names = re.findall(r"(-[\w-]*\w)[-+=]*\[", specifications)
            self.assertEqual(set(names), self.options(command))

    def test_methods_and_formats(self):
        require_tools("bash", "zsh")
        for command in self.commands()[1:]:
            text = self.seuyacc(*command, "--help").stdout
            lists = re.findall(r"(--\w+) WORD.*?: ([a-z][\w, ]+)\n", text, re.DOTALL)
            self.assertIn("--format", dict(lists))
            for option, words in lists:
                words = words.replace(",", "")
                self.assertEqual(self.bash(*command, option, ""), words + "\n")
                self.assertIn(f"({words})", self.zsh(*command, "-"))


if __name__ == "__main__":
    unittest.main()
