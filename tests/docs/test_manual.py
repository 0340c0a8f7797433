"""The manual's commands print what it shows, its links lead somewhere, and it lacks no name."""

import os
import re
import unittest

from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary

PAGES = [PROJECT_ROOT / "README.md", PROJECT_ROOT / "examples/README.md"]
PAGES += sorted(PROJECT_ROOT.glob("docs/*.md"))
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.M | re.S)


def text_of(name):
    return (PROJECT_ROOT / name).read_text(encoding="utf-8")


def anchors(page):
    titles = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.M)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


class CommandTest(TestCase):
    def run_page(self, name):
        """A block with a name after its language is a file; a `console` block has commands."""
        page = text_of(name)
        path = {"PATH": f"{seuyacc_binary().parent}{os.pathsep}{os.environ['PATH']}"}
        commands = 0
        for language, file, body in BLOCK.findall(page):
            if file:
                self.write(file, body)
            for exchange in re.split(r"^\$ ", body, flags=re.M)[1:] if language == "console" else ():
                command, shown = exchange.split("\n", 1)
                status = 1 if ": error: " in shown else 0
                result = self.execute("sh", "-c", command, env=path, status=status)
                self.assertEqual(result.stdout + result.stderr, shown, command)
                commands += 1
        self.assertEqual(commands, page.count("\n$ "))

    def test_readme(self):
        self.run_page("README.md")

    def test_getting_started(self):
        require_tools("cc", "flex")
        self.run_page("docs/getting-started.md")

    def test_tutorial(self):
        require_tools("cc")
        self.run_page("docs/tutorial.md")


class ReferenceTest(TestCase):
    def check_mentioned(self, names, *pages):
        self.assertGreater(len(names), 20)
        words = set(re.findall(r"[%\w.-]*\w", "".join(map(text_of, pages))))
        self.assertEqual(sorted(set(names) - words), [])

    def test_links(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", BLOCK.sub("", text_of(page))):
                target = page.parent / path if path else page
                with self.subTest(page.name, link=f"{path}#{anchor}"):
                    self.assertTrue(target.exists())
                    self.assertTrue(not anchor or anchor in anchors(target))

    def test_readme_lists_every_page(self):
        listed = set(re.findall(r"\(docs/([\w-]+\.md)\)", text_of("README.md")))
        self.assertEqual(listed, {page.name for page in PROJECT_ROOT.glob("docs/*.md")})

    def test_options(self):
        options = re.findall(r"(?<= )--?[A-Za-z][\w-]*", self.seuyacc("--help").stdout)
        self.check_mentioned(options, "docs/options.md")

    def test_directives(self):
        directives = re.findall(r'\{"(%[\w-]+)", ', text_of("src/reader/declarations.cpp"))
        self.check_mentioned(directives, "docs/grammar.md", "docs/migrating.md")

    def test_variables(self):
        source = text_of("src/reader/settings_reader.cpp")
        variables = re.findall(r'"((?:api|lr|parse)\.[\w.-]+)"', source)
        self.check_mentioned(variables, "docs/grammar.md", "docs/cpp.md", "docs/migrating.md")

    def test_folders_use_only_what_the_architecture_allows(self):
        rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", text_of("docs/architecture.md"), re.M)
        folders = {path.name for path in (PROJECT_ROOT / "src").iterdir() if path.is_dir()}
        allowed = {}
        for folder, uses in (row for row in rows if row[0] in folders):
            words = set(re.findall(r"\w+", uses))
            direct = set(allowed) - words if "all" in words else words
            allowed[folder] = {folder}.union(*(allowed[name] for name in direct))
        self.assertEqual(set(allowed), folders)
        for folder in folders:
            for pattern in f"src/{folder}/*pp", f"include/seuyacc/{folder}/*pp":
                for file in PROJECT_ROOT.glob(pattern):
                    used = set(re.findall(r'#include "seuyacc/(\w+)/', text_of(file)))
                    self.assertLessEqual(used, allowed[folder], file.name)


if __name__ == "__main__":
    unittest.main()
