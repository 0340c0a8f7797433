"""The page of --html, used in headless Chromium."""

import html
import json
import os
import re

from harness import PROJECT_ROOT, TestCase, require_tools, shared_folder

GRAMMAR = """%token IF ELSE N
%left '+'
%nonassoc '<'
%%
stmt: IF e stmt
    | IF e stmt ELSE stmt
    | e opt ';'
    ;
opt: %empty | '!';
e: e '+' e | e '<' e | N;
"""

MARKUP = ["</script><script>window.hacked=1</script>", "<img src=x onerror='window.hacked=1'>", "<!--", "&lt;{0}"]

# Goes after the page's own script. It does what a user would, and leaves what `steps` returns.
PROBE = """<script>
const problems = [];
addEventListener("error", (event) => problems.push(event.message));
const main = document.querySelector("main");
const after = (act) => new Promise((done) => {
  addEventListener("hashchange", () => done(main.innerText.replace(/\\s+/g, " ")), { once: true });
  act();
});
const visit = (address) => after(() => location.assign("#" + address));
const click = (selector, text) =>
  after(() => [...document.querySelectorAll(selector)].find((it) => it.textContent === text).click());
const type = (text) => after(() => {
  const box = document.querySelector("input");
  box.value = text;
  box.dispatchEvent(new Event("input"));
});
const count = (selector) => main.querySelectorAll(selector).length;
(async () => { STEPS })().catch((error) => problems.push(String(error))).then((result) => {
  document.body.replaceChildren(Object.assign(document.createElement("output"),
                                              { textContent: JSON.stringify({ problems, result }) }));
});
</script>"""


class Page(TestCase):
    def page_of(self, grammar):
        return self.seuyacc("explain", "--html", self.write("g.y", grammar)).stdout

    def use(self, page, steps):
        require_tools("chromium")
        path = self.write("probed.html", page.replace("</body>", PROBE.replace("STEPS", steps)))
        flags = [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
            "--disable-background-networking", "--disable-component-update",
            f"--user-data-dir={self.scratch / 'profile'}", "--virtual-time-budget=20000",
            *(["--no-sandbox"] if os.geteuid() == 0 else []),
        ]
        dom = self.execute("chromium", *flags, "--dump-dom", path.as_uri()).stdout
        outcome = json.loads(html.unescape(re.search("<output>(.*)</output>", dom, re.DOTALL)[1]))
        self.assertEqual(outcome["problems"], [])
        return outcome["result"]

    def test_every_way_to_ask_gives_one_page_that_needs_no_other_file(self):
        page = self.page_of(GRAMMAR)
        self.seuyacc("--html=generated.html", "g.y")
        self.seuyacc("explain", "g.y", "-o", "explained.html")
        self.assertEqual({self.read("generated.html"), self.read("explained.html")}, {page})
        self.assertNotRegex(page, r"src=|href=\"[^#]|url\(|@import|https?:")
        self.assertNotIn(str(self.scratch), page)

    def test_a_tour(self):
        seen = self.use(self.page_of(GRAMMAR), """
            const seen = { start: main.innerText, trees: count(".tree"), chosen: count(".chosen") };
            seen.state = await after(() => main.querySelector("a[href^='#state/']").click());
            seen.group = await click("main a", "group 1");
            seen.symbol = await click("main a", "e");
            seen.rule = await click("main a", "7");
            seen.sets = await click("nav a", "Sets");
            seen.tokens = await click("nav a", "Tokens");
            seen.rules = await click("nav a", "Rules");
            seen.found = await type("if ELS");
            seen.nothing = await type("zzz");
            seen.back = await after(() => history.back());
            seen.absent = await visit("state/999");
            seen.states = [];
            for (let i = 0; i < 17; ++i) seen.states.push(await visit("state/" + i));
            return seen;""")
        self.assertIn("IF e IF e stmt • ELSE stmt", seen["start"])
        self.assertIn("%precedence NO_ELSE", seen["start"])
        self.assertEqual((seen["trees"], seen["chosen"]), (2, 2))
        self.assertIn("Stack IF e stmt •", seen["state"])
        self.assertIn("ELSE shift, to state", seen["state"])
        self.assertIn("any other token reduce 1", seen["state"])
        self.assertIn("ambiguous", seen["group"])
        self.assertIn("Nullable no FIRST N FOLLOW IF N '+' '<' ';' '!'", seen["symbol"])
        self.assertIn("Rule e: e '<' e Line 10", seen["rule"])
        self.assertIn("opt yes '!' ';'", seen["sets"])
        self.assertIn("'<' 60 %nonassoc, level 2", seen["tokens"])
        self.assertIn("4 opt: ε 9", seen["rules"])
        self.assertTrue(seen["found"].endswith("Line 2 stmt: IF e stmt ELSE stmt 6"), seen["found"])
        self.assertIn("Nothing matches.", seen["nothing"])
        self.assertEqual(seen["back"], seen["rules"])
        self.assertIn("no such page", seen["absent"])
        for part in "'<' error (%nonassoc)", "'+' 6 reduce %left '+'", "any other token accept":
            self.assertIn(part, " ".join(seen["states"]))

    def test_grammar_text_stays_text(self):
        tokens = " | ".join(f'e "{text}" e' for text in MARKUP)
        grammar = self.write("<b>&.y", f"%%\ne: {tokens} | 'n';")
        seen = self.use(self.seuyacc("explain", "--html", grammar).stdout, """
            const views = [main.innerText];
            for (const view of ["rules", "sets", "tokens", "states", "state/2", "symbol/3"]) {
              views.push(await visit(view));
              if (count("img, script") || window.hacked) problems.push("markup in " + view);
            }
            await type("<img src=x>");
            return { views, title: document.querySelector("h1").textContent, images: count("img") };""")
        self.assertEqual((seen["title"], seen["images"]), ("<b>&.y", 0))
        for text in MARKUP:
            self.assertIn(text, seen["views"][0])
            self.assertIn(text, seen["views"][1])

    def check_stays_small(self, path, word):
        seen = self.use(self.seuyacc("explain", "--html", path).stdout, f"""
            const sizes = [];
            for (const view of ["sets", "rules", "state/0", "state/300", "search/{word}", "states"]) {{
              await visit(view);
              sizes.push(count("*"));
            }}
            const rows = [count("tbody tr")];
            main.querySelector("button").click();
            return {{ sizes, rows: [...rows, count("tbody tr")] }};""")
        self.assertLess(max(seen["sizes"]), 15_000)
        self.assertGreater(min(seen["sizes"]), 10)
        self.assertEqual(seen["rows"][0], 300)
        self.assertGreater(seen["rows"][1], 300)

    def test_long_lists_come_a_page_at_a_time(self):
        self.check_stays_small(PROJECT_ROOT / "grammars" / "c99.y", "expression")

    def test_a_view_of_postgres_is_as_small(self):
        self.check_stays_small(shared_folder() / "corpus" / "postgres.y", "expr")
