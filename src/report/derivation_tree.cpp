#include "derivation_tree.hpp"

#include <span>
#include <utility>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using Kind = DerivationStep::Kind;

/// A nonterminal that has been drawn, and whose rule has not.
struct Branch {
  std::size_t step;
  std::size_t column;
};

/// The lines that run down from `waiting` past a line that hangs at `column`.
std::string margin(std::span<const Branch> waiting, std::size_t column) {
  std::string text;
  std::size_t width = 0;
  for (const Branch& branch : waiting) {
    text += std::string(branch.column - width, ' ') + "│";
    width = branch.column + 1;
  }
  return text + std::string(column - width, ' ') + "└";
}

}  // namespace

std::vector<std::vector<std::size_t>> children_of(const Grammar& grammar, const Derivation& steps) {
  std::vector<std::vector<std::size_t>> children(steps.size());
  std::vector<std::size_t> stack;
  for (std::size_t at = 0; at < steps.size(); ++at) {
    if (steps[at].kind == Kind::reduction) {
      const auto taken = std::span(stack).last(grammar[steps[at].rule].rhs.size());
      children[at].assign(taken.begin(), taken.end());
      stack.resize(stack.size() - taken.size());
    }
    stack.push_back(at);
  }
  return children;
}

std::vector<std::string> draw_derivation(const Grammar& grammar, const Example& example) {
  // The size of a drawing grows with the square of its depth.
  constexpr std::size_t most_bytes = 100'000;
  const Derivation& steps = example.derivation;
  const std::vector<std::vector<std::size_t>> children = children_of(grammar, steps);
  std::vector<std::string> lines{printable(grammar.name(steps.back().symbol))};
  std::vector<Branch> waiting{{steps.size() - 1, 0}};
  for (std::size_t bytes = 0; !waiting.empty(); bytes += lines.back().size()) {
    if (bytes > most_bytes) {
      lines.emplace_back("… (the rest is too large to draw)");
      break;
    }
    const Branch branch = waiting.back();
    waiting.pop_back();
    std::string line = margin(waiting, branch.column);
    std::size_t column = branch.column + 1;
    const auto write = [&](const std::string& word) {
      line += ' ' + word;
      column += 1 + display_width(word);
    };
    for (const std::size_t child : children[branch.step]) {
      if (steps[child].kind != Kind::leaf) waiting.push_back({child, column + 1});
      if (steps[child].kind == Kind::leaf && child == example.phrase.dot) write("•");
      write(printable(grammar.name(steps[child].symbol)));
    }
    if (children[branch.step].empty()) write("ε");
    if (branch.step == example.phrase.dot) write("•");
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace seuyacc
