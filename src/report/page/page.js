// Draws the view that the address names, such as #state/12. Grammar text only ever goes into text
// nodes, so none of it can become markup.
"use strict";

// ---- The facts --------------------------------------------------------------------------------

const read = (id) => JSON.parse(document.getElementById(id).textContent);
const facts = read("facts");
const { groups } = read("explanations");
const { symbols, lists, tokenCount } = facts;
const numbers = (count, from = 0) => Array.from({ length: count - from }, (_, i) => from + i);

const rules = facts.rules.map((rule, id) => ({ ...rule, id, rhs: lists[rule.rhs] }));
const items = rules.flatMap((rule) => numbers(rule.rhs.length + 1).map((dot) => ({ rule, dot })));
const states = facts.states.map(
  ([symbol, kernel, shifts, gotos, errors, fallback, reductions, resolutions], id) => ({
    id, symbol, fallback, reductions, resolutions, conflicts: [],
    kernel: lists[kernel].map((item) => items[item]),
    shifts: lists[shifts], gotos: lists[gotos], errors: lists[errors],
  }));
const symbolIds = new Map(symbols.map((symbol, id) => [symbol.name, id]));
const rulesOf = symbols.map(() => []);
for (const rule of rules) rulesOf[rule.lhs].push(rule);
groups.forEach((group, index) => {
  group.id = index + 1;
  for (const { state, token } of group.places) states[state].conflicts.push({ token, group });
});

const successors = (state) => state.shifts.concat(state.gotos);

function shortestPath(goal) {
  const before = new Map([[0, null]]);
  for (const id of before.keys()) {
    if (before.has(goal)) break;
    for (const next of successors(states[id])) if (!before.has(next)) before.set(next, id);
  }
  const path = [];
  for (let id = goal; before.has(id) && id !== 0; id = before.get(id)) path.push(states[id].symbol);
  return path.reverse();
}

function closureOf(kernel) {
  const wanted = new Set(kernel.map(({ rule, dot }) => rule.rhs[dot]));
  const added = [];
  for (const symbol of wanted) {
    for (const rule of rulesOf[symbol] ?? []) {
      added.push({ rule, dot: 0 });
      wanted.add(rule.rhs[0]);
    }
  }
  return added;
}

// ---- Small pieces -----------------------------------------------------------------------------

// `kind` is a tag, with any classes after dots.
function make(kind, ...children) {
  const [tag, ...classes] = kind.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

const link = (address, text, kind = "a") => Object.assign(make(kind, text), { href: "#" + address });
const joined = (parts, between = " ") => parts.map((part, i) => (i ? [between, part] : [part]));
const stateLink = (id) => link("state/" + id, id);
const ruleLink = (id) => link("rule/" + id, id);
const symbolLink = (id) => link("symbol/" + id, symbols[id].name, id < tokenCount ? "a.token" : "a");
const dotMark = () => make("span.dot", "•");
const section = (title, content) => content && [make("h3", title), content];

// The first `most` of `values`, and a link that shows the rest.
function some(values, draw, most = 60, between = " ") {
  const shown = joined(values.slice(0, most).map(draw), between);
  if (values.length <= most) return shown;
  const more = link("", `… ${values.length - most} more`, "a.faint");
  more.onclick = (event) => {
    event.preventDefault();
    more.replaceWith(make("span", joined(values.slice(most).map(draw), between)));
  };
  return [shown, between, more];
}

const symbolList = (ids, most) => make("code", some(ids, symbolLink, most));
const stateList = (ids) => ids.length > 0 && some(ids, stateLink, 60, ", ");

function dotted(ids, dot) {
  const words = ids.map(symbolLink);
  if (dot !== undefined) words.splice(dot, 0, dotMark());
  return make("code", ids.length ? "" : "ε ", joined(words));
}

const namedDotted = (names, dot) =>
  names ? dotted(names.map((name) => symbolIds.get(name)), dot) : "(too long to show)";

const ruleText = (rule, dot) =>
  make("code", symbolLink(rule.lhs), ": ", dotted(rule.rhs, dot),
       rule.prec !== null && [" %prec ", symbolLink(rule.prec)]);

// Draws `values` into `parent` a page at a time, and gives the button for the next page.
function paged(parent, values, draw, pageSize) {
  const button = make("button");
  let shown = 0;
  button.onclick = () => {
    parent.append(...values.slice(shown, shown += pageSize).map(draw));
    button.textContent = `Show more (${values.length - shown} left)`;
    button.hidden = shown >= values.length;
  };
  button.onclick();
  return values.length > pageSize && button;
}

function table(headings, values, cells) {
  if (!values.length) return null;
  const body = make("tbody");
  const more = paged(body, values, (it) => make("tr", cells(it).map((cell) => make("td", cell))), 300);
  return [make("table", make("thead", make("tr", headings.map((it) => make("th", it)))), body), more];
}

const details = (pairs) =>
  make("dl", Object.entries(pairs).map(([term, text]) => text && [make("dt", term), make("dd", text)]));

const itemTable = (list) =>
  table(["Rule", "", "Line"], list,
        ({ rule, dot }) => [ruleLink(rule.id), ruleText(rule, dot), make("span.faint", rule.line || "")]);
const ruleTable = (list) => itemTable(list.map((rule) => ({ rule })));

// ---- Conflicts --------------------------------------------------------------------------------

// The nodes come in postorder, so columns are known going forward and depths going back.
function tree({ derivation, dot, drawing }) {
  if (derivation.length > 1000) return make("pre", drawing.join("\n"));
  const grid = make("div.tree");
  const place = (element, row, lastRow, first, last) => {
    element.style.gridArea = `${row} / ${first} / ${lastRow + 1} / ${last + 1}`;
    grid.append(element);
  };
  const nodes = derivation.map((node) => ({ ...node, row: 1 }));
  for (const node of [...nodes].reverse()) {
    for (const child of node.children ?? []) nodes[child].row = node.row + 1;
  }
  const bottom = Math.max(...nodes.map((node) => node.row + (node.children ? 1 : 0)));
  let column = 0;
  nodes.forEach((node, index) => {
    const isInner = node.children?.length > 0;
    const markDot = () => place(dotMark(), bottom, bottom, ++column, column);
    if (index === dot && !node.children) markDot();
    node.first = isInner ? nodes[node.children[0]].first : ++column;
    const kind = (node.children ? "div.node" : "div.leaf") + (index === dot ? ".chosen" : "");
    const box = make(kind, symbolLink(symbolIds.get(node.symbol)));
    if (node.rule !== undefined) box.title = `Rule ${node.rule}, line ${rules[node.rule].line}`;
    node.last = isInner ? nodes[node.children.at(-1)].last : column;
    place(box, node.row, node.children ? node.row : bottom, node.first, node.last);
    if (node.children && !isInner) place(make("div.leaf.faint", "ε"), node.row + 1, bottom, column, column);
    if (index === dot && node.children) markDot();
  });
  return make("div.scroll", grid);
}

function groupCard(group) {
  const isOneSentence = group.verdict === "ambiguous";
  const sentences = (it) => ({
    Example: namedDotted(it.symbols, it.dot),
    Input: namedDotted(it.tokens, it.token_dot),
  });
  const involved = (action) => {
    const list = group.rules.filter((it) => it.action === action);
    const draw = (it) =>
      make("div", ruleText(rules[it.rule], it.dot), it.line && make("span.faint.line", ` line ${it.line}`));
    return list.length > 0 && some(list, draw, 6, "");
  };
  const counts = [[group.shift_reduce, "shift/reduce"], [group.reduce_reduce, "reduce/reduce"]];
  return make("section.group",
    make("h2", link("group/" + group.id, "Group " + group.id), ": ",
         counts.filter(([count]) => count).map((it) => it.join(" ")).join(", "),
         group.conflicts === 1 ? " conflict" : " conflicts",
         make("span.verdict." + group.verdict, group.verdict)),
    details({
      Tokens: symbolList(group.tokens.map((name) => symbolIds.get(name))),
      States: stateList(group.states),
      Shift: involved("shift"),
      Reduce: involved("reduce"),
      Why: group.why,
      ...(isOneSentence && sentences(group.examples[0])),
    }),
    make("div.examples", group.examples.map((it) =>
      make("div", make("h3", it.title), tree(it), !isOneSentence && details(sentences(it))))),
    details({
      Note: group.note,
      Now: group.now,
      Fix: group.fix && [group.fix.advice, make("pre", group.fix.edits.join("\n"))],
    }));
}

// ---- Views ------------------------------------------------------------------------------------

function actionTable(state) {
  const reduce = (id) => (id ? ["reduce ", ruleLink(id), " ", make("span", "— ", ruleText(rules[id]))] : "accept");
  const move = (verb) => (id) => [symbolList([states[id].symbol]), [verb, stateLink(id)]];
  const rows = [
    ...state.reductions.map(([rule, tokens]) => () => [symbolList(lists[tokens], 6), reduce(rule)]),
    ...(state.errors.length ? [() => [symbolList(state.errors, 6), "error (%nonassoc)"]] : []),
    ...state.shifts.map((id) => () => move("shift, to state ")(id)),
    () => [make("div.faint", "any other token"), state.fallback === null ? "error" : reduce(state.fallback)],
  ];
  return [
    section("Actions", table(["On", "Action"], rows, (row) => row())),
    section("Gotos", table(["After", "Action"], state.gotos, move("to state "))),
  ];
}

function stateView(state) {
  const closure = closureOf(state.kernel);
  const path = shortestPath(state.id);
  return [
    make("h2", "State " + state.id),
    details({
      Stack: path.length > 0 && dotted(path, path.length),
      From: stateList(states.filter((it) => successors(it).includes(state.id)).map((it) => it.id)),
    }),
    section("Items", itemTable(state.kernel)),
    closure.length > 0 &&
      make("details", make("summary.faint", `${closure.length} more in the closure`), itemTable(closure)),
    section("Conflicts", table(["On", "Explained in"], state.conflicts, ({ token, group }) => [
      symbolList([symbolIds.get(token)]),
      [link("group/" + group.id, "group " + group.id), " ", make("span.alarm", group.verdict)],
    ])),
    actionTable(state),
    section("Settled by precedence", table(["On", "Against rule", "Outcome", "Because"], state.resolutions,
      ([token, rule, outcome, reason]) => [symbolList([token]), ruleLink(rule), outcome, make("code", reason)])),
  ];
}

const precedenceText = ({ level, associativity }) => level > 0 && `%${associativity}, level ${level}`;

function symbolView(id) {
  const symbol = symbols[id];
  const isToken = id < tokenCount;
  return [
    make("h2", isToken ? "Token " : "Nonterminal ", symbol.name),
    details({
      ...(isToken
        ? { Code: String(symbol.code), Precedence: precedenceText(symbol) }
        : {
            Nullable: symbol.nullable ? "yes" : "no",
            FIRST: symbolList(lists[symbol.first]),
            FOLLOW: symbolList(lists[symbol.follow]),
          }),
      "Leads to": stateList(states.filter((it) => it.symbol === id && it.id > 0).map((it) => it.id)),
    }),
    section("Rules", ruleTable(rulesOf[id])),
    section("Used in", ruleTable(rules.filter((rule) => rule.rhs.includes(id)))),
  ];
}

function ruleView(rule) {
  const holders = (dot) =>
    states.filter(({ kernel }) => kernel.some((it) => it.rule === rule && it.dot === dot));
  const reducers = states.filter(
    (it) => it.fallback === rule.id || it.reductions.some(([id]) => id === rule.id));
  const inGroups = groups.filter((group) => group.rules.some((it) => it.rule === rule.id));
  return [
    make("h2", "Rule " + rule.id),
    details({
      Rule: ruleText(rule),
      Line: rule.line || "",
      "Reduced in": stateList(reducers.map((it) => it.id)) || make("span.alarm", "no state"),
      Conflicts: inGroups.length > 0 && some(inGroups, ({ id }) => link("group/" + id, "group " + id), 60, ", "),
    }),
    section("States", table(["Item", "States"], numbers(rule.rhs.length + 1, 1),
      (dot) => [dotted(rule.rhs, dot), stateList(holders(dot).map((it) => it.id))])),
  ];
}

const stateTable = (list) =>
  table(["State", "First item", ""], list, ({ id, kernel, conflicts }) => [
    stateLink(id),
    [ruleText(kernel[0].rule, kernel[0].dot), kernel.length > 1 && make("span.faint", ` and ${kernel.length - 1} more`)],
    conflicts.length > 0 && make("span.alarm", "conflict"),
  ]);

// A rule matches if each word is part of one of its symbols.
function searchView(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const names = symbols.map((symbol) => symbol.name.toLowerCase());
  const hasAll = (ids) => words.every((word) => ids.some((id) => names[id].includes(word)));
  const number = /^\s*(?:state|rule)?\s*(\d+)\s*$/i.exec(query)?.[1];
  const foundSymbols = numbers(symbols.length).filter((id) => hasAll([id]));
  const results = [
    section("States", stateTable(states[number] ? [states[number]] : [])),
    section("Symbols", foundSymbols.length > 0 && symbolList(foundSymbols)),
    section("Rules", ruleTable(rules.filter((it) => String(it.id) === number || hasAll([it.lhs, ...it.rhs])))),
  ];
  return [make("h2", "Search: ", query), results.some(Boolean) ? results : make("p", "Nothing matches.")];
}

const views = new Map(Object.entries({
  conflicts() {
    const cards = make("div");
    return groups.length ? [cards, paged(cards, groups, groupCard, 30)] : make("p", "There are no conflicts.");
  },
  rules: () => ruleTable(rules),
  sets: () => table(["Nonterminal", "Nullable", "FIRST", "FOLLOW"], numbers(symbols.length, tokenCount + 1), (id) => [
    symbolList([id]),
    symbols[id].nullable && "yes",
    symbolList(lists[symbols[id].first], 10),
    symbolList(lists[symbols[id].follow], 10),
  ]),
  tokens: () => table(["Token", "Code", "Precedence"], numbers(tokenCount).filter((id) => id !== 2),
    (id) => [symbolList([id]), symbols[id].code, precedenceText(symbols[id])]),
  states: () => stateTable(states),
  group: (id) => groups[Number(id) - 1] && groupCard(groups[Number(id) - 1]),
  rule: (id) => rules[Number(id)] && ruleView(rules[Number(id)]),
  state: (id) => states[Number(id)] && stateView(states[Number(id)]),
  symbol: (id) => symbols[Number(id)] && symbolView(Number(id)),
  search: (query) => searchView(new URLSearchParams("q=" + query).get("q")),
}));

// ---- Navigation -------------------------------------------------------------------------------

const searchBox = document.getElementById("search");

function show() {
  const [name, argument = ""] = (location.hash.slice(1) || (groups.length ? "conflicts" : "rules")).split("/");
  const content = views.get(name)?.(argument) || make("p", "There is no such page.");
  document.querySelector("main").replaceChildren(make("div", content));
  const tab = { group: "conflicts", rule: "rules", state: "states" }[name] ?? name;
  for (const it of document.querySelectorAll("nav a")) it.toggleAttribute("aria-current", it.hash === "#" + tab);
  scrollTo(0, 0);
}

// One search is one step of the history, however many keys it takes.
searchBox.oninput = () => {
  const address = "#search/" + encodeURIComponent(searchBox.value);
  if (location.hash.startsWith("#search/")) location.replace(address);
  else location.assign(address);
};
onkeydown = (event) => {
  if (event.key !== "/" || event.target === searchBox) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
};
onhashchange = show;
show();
