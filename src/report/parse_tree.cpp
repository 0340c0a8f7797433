#include <fmt/format.h>

#include "parse_parts.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/report/escape.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

/// What a node says beyond its name; for most, nothing.
std::string detail_of(const ParseView& view, const Node& node) {
  if (node.is_missing() && node.symbol != error_token) return "(missing)";
  if (!node.text.valid()) return "";
  const std::string_view text = view.source.text(node.text);
  const std::string_view name = view.grammar.name(node.symbol);
  const bool is_quoted = name.size() > 2 && (name.front() == '\'' || name.front() == '"');
  const bool is_implied = text == name || (is_quoted && text == name.substr(1, name.size() - 2));
  return is_implied || trim(text).empty() ? "" : printable(text);
}

bool is_empty_rule(const Tree& tree, NodeId node) {
  return tree[node].rule.valid() && tree.children(node).empty();
}

}  // namespace

/// The indentation starts afresh every so many levels, or a deep tree would need a quadratic text.
std::string tree_text(const ParseView& view) {
  constexpr std::size_t levels_shown = 64;
  const Tree& tree = view.run.tree;
  std::string text;
  // For the node at each depth above, whether a sibling is still to come.
  std::vector<bool> continues;
  view.tree().walk([&](const TreePosition& at) {
    continues.resize(at.depth);
    const std::size_t hidden = at.depth == 0 ? 0 : (at.depth - 1) / levels_shown * levels_shown;
    if (hidden > 0) text += fmt::format("[+{}] ", hidden);
    for (std::size_t i = hidden + 1; i < at.depth; ++i) text += continues[i] ? "│  " : "   ";
    if (at.depth > 0) text += at.is_last_child ? "└─ " : "├─ ";
    continues.push_back(!at.is_last_child);

    text += book_name(view.grammar, tree[at.node].symbol);
    const std::string detail = is_empty_rule(tree, at.node) ? "ε" : detail_of(view, tree[at.node]);
    text += detail.empty() ? "\n" : ": " + detail + '\n';
    enforce(limits::report_bytes, text.size());
  });
  return text;
}

/// PDF viewers refuse a page of more than 200 inches.
std::string tree_dot(const ParseView& view) {
  const Tree& tree = view.run.tree;
  std::string dot =
      "digraph tree {\n"
      "  graph [ordering = out, ranksep = 0.25, nodesep = 0.15, size = 200]\n"
      "  node [shape = plaintext, fontname = \"sans-serif\", width = 0, height = 0]\n"
      "  edge [arrowhead = none]\n";
  view.tree().walk([&](const TreePosition& at) {
    const Node& node = tree[at.node];
    const std::string detail = detail_of(view, node);
    std::string_view style;
    if (!node.rule.valid()) {
      style = node.is_missing() ? ", shape=box, style=dashed, color=red"
                                : ", shape=box, style=\"rounded,filled\", fillcolor=lightyellow";
    }
    dot += fmt::format("  {} [label=\"{}{}{}\"{}]\n", at.node.index(),
                       escape_dot(book_name(view.grammar, node.symbol)),
                       detail.empty() ? "" : "\\n", escape_dot(detail), style);
    if (at.depth > 0) dot += fmt::format("  {} -> {}\n", at.parent.index(), at.node.index());
    if (is_empty_rule(tree, at.node)) {
      dot += fmt::format("  e{0} [label=\"ε\"]\n  {0} -> e{0}\n", at.node.index());
    }
    enforce(limits::report_bytes, dot.size());
  });
  return dot + "}\n";
}

}  // namespace seuyacc
