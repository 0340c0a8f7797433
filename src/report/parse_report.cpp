#include "seuyacc/report/parse_report.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "parse_parts.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/support/text.hpp"
#include "workbench_json.hpp"

namespace seuyacc {
namespace {

std::string reductions_text(const ParseView& view, Format format) {
  IdVector<RuleId, std::string> lines(view.grammar.rule_count());
  std::string text;
  Grid grid({{"Rule", true}, {"Text"}});
  for (const RuleId rule : view.run.rules) {
    if (lines[rule].empty()) lines[rule] = printable(reduction_text(view.grammar, rule));
    if (format == Format::csv) {
      grid.add({std::to_string(rule.index()), lines[rule]});
    } else {
      enforce(limits::report_bytes, text.append(lines[rule]).append(1, '\n').size());
    }
  }
  return format == Format::csv ? grid.render(format) : verbatim(text, format);
}

std::string derivation_text(const ParseView& view) {
  std::string text;
  for (const std::string& form : derivation_forms(view)) {
    text.append(text.empty() ? "   " : "=> ").append(form).append(1, '\n');
  }
  return text;
}

std::string part_text(const ParseView& view, Part part, Format format) {
  switch (part) {
    case Part::reductions: return reductions_text(view, format);
    case Part::steps: return steps_grid(view).render(format);
    case Part::derivation:
      return view.run.accepted() ? verbatim(derivation_text(view), format) : "";
    case Part::tree: break;
  }
  if (!view.run.root.valid()) return "";
  return format == Format::dot ? tree_dot(view) : verbatim(tree_text(view), format);
}

/// In a sentence, bare punctuation needs quotes.
std::string token_in_prose(const Grammar& grammar, SymbolId token) {
  if (token == end_token) return "end of input";
  const std::string& name = grammar.name(token);
  return letter_size(name) == 0 && grammar[token].literal == name ? "'" + name + "'" : name;
}

std::string expected_text(const Grammar& grammar, std::vector<SymbolId> tokens) {
  constexpr std::size_t most_listed = 30;
  if (tokens.empty()) return "";
  if (tokens.front() == end_token) std::rotate(tokens.begin(), tokens.begin() + 1, tokens.end());
  std::string text = "; expected ";
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i == most_listed && i + 1 < tokens.size()) {
      return text + fmt::format(" or one of {} more", tokens.size() - i);
    }
    if (i > 0) text += i + 1 == tokens.size() ? " or " : ", ";
    text += token_in_prose(grammar, tokens[i]);
  }
  return text;
}

std::string unknown_text(const Grammar& grammar, std::string_view text) {
  constexpr std::size_t longest_shown = 60;
  const bool is_character = first_character(text).size == text.size() || resembles_ascii(text);
  if (is_character) return "no such token: " + describe_character(text);
  const TokenKinds kinds = token_kinds(grammar);
  std::vector<std::string_view> names;
  for (const auto& kind : kinds) names.emplace_back(kind.first);
  const auto close = closest_spelling(text, names);
  return fmt::format("no such token: {}{}", text.substr(0, longest_shown),
                     close ? fmt::format(" (did you mean {}?)", *close) : "");
}

/// "missing ';' before RETURN", in the words of a generated parser.
std::string repair_text(const ParseView& view, const ParseError& error) {
  std::string text;
  std::size_t position = error.position;
  auto edit = error.repair.begin();
  const auto take = [&](Edit::Kind kind) {
    std::string names;
    for (; edit != error.repair.end() && edit->kind == kind; ++edit) {
      const bool is_unknown = edit->token == undefined_token;
      names += ' ' + (is_unknown ? fmt::format("'{}'", view.source.text(view.input[position].span))
                                 : token_in_prose(view.grammar, edit->token));
      if (kind != Edit::Kind::insert && edit->token != end_token) ++position;
    }
    return names;
  };
  for (; edit != error.repair.end(); take(Edit::Kind::keep)) {
    const std::string inserted = take(Edit::Kind::insert);
    const std::string removed = take(Edit::Kind::remove);
    const SymbolId next = view.input[position].symbol;
    if (!text.empty()) text += ", then ";
    if (inserted.empty()) {
      text += "unexpected" + removed;
    } else if (!removed.empty()) {
      text += fmt::format("expected{} instead of{}", inserted, removed);
    } else {
      text += fmt::format("missing{} {} {}", inserted, next == end_token ? "at" : "before",
                          token_in_prose(view.grammar, next));
    }
  }
  return text;
}

}  // namespace

std::string parse_report(const ParseView& view, std::span<const Part> parts, Format format) {
  if (format == Format::json) return parse_json(view, parts);
  std::string text;
  for (const Part part : parts) {
    const std::string more = part_text(view, part, format);
    text.append(text.empty() || more.empty() ? "" : "\n").append(more);
  }
  return text;
}

std::string error_message(const ParseView& view, const ParseError& error) {
  if (!error.repair.empty()) return repair_text(view, error);
  const InputToken& token = view.input[error.position];
  return (token.symbol == undefined_token
              ? unknown_text(view.grammar, view.source.text(token.span))
              : "unexpected " + token_in_prose(view.grammar, token.symbol)) +
         expected_text(view.grammar, error.expected);
}

Diagnostics error_diagnostics(const ParseView& view) {
  Diagnostics diagnostics;
  for (const ParseError& error : view.run.errors) {
    const bool is_kept = diagnostics.all().size() < Diagnostics::most_kept;
    diagnostics.error(view.input[error.position].span, is_kept ? error_message(view, error) : "");
  }
  return diagnostics;
}

}  // namespace seuyacc
