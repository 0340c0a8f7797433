#include "workbench_json.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "parse_parts.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

/// An object that is written as it grows, with a line for each member or element of a list. A long
/// list then needs no more memory than its text.
class Document {
 public:
  void add(std::string_view key, const Json& value) { add_text(key, dump(value)); }
  void add_text(std::string_view key, std::string_view json) {
    text_.append(text_.size() > 1 ? ",\n  " : "\n  ").append(dump(key)).append(": ").append(json);
  }
  template <typename Items, typename Convert>
  void add_list(std::string_view key, const Items& items, Convert convert) {
    add_text(key, "[");
    const std::size_t empty_size = text_.size();
    for (const auto& item : items) {
      text_.append(text_.size() > empty_size ? ",\n    " : "\n    ").append(dump(convert(item)));
      enforce(limits::report_bytes, text_.size());
    }
    text_ += text_.size() > empty_size ? "\n  ]" : "]";
  }
  std::string finish() && { return std::move(text_.append("\n}\n")); }

 private:
  std::string text_ = "{";
};

template <typename Symbols>
Json names(const Grammar& grammar, const Symbols& symbols) {
  Json list = Json::array();
  for (const SymbolId symbol : symbols) list.push_back(book_name(grammar, symbol));
  return list;
}

Json numbers(const std::vector<RuleId>& rules) {
  Json list = Json::array();
  for (const RuleId rule : rules) list.push_back(rule.index());
  return list;
}

/// Appends without the search for an equal key, which is linear in an ordered object.
void append_member(Json& object, std::string key, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value));
}

void add_rules(Document& document, const Grammar& grammar) {
  document.add_list("rules", grammar.rules(), [&](RuleId rule) {
    std::vector<SymbolId> rhs = grammar[rule].rhs;
    if (rule == accept_rule) rhs.pop_back();
    return Json{{"number", rule.index()},
                {"lhs", book_name(grammar, grammar[rule].lhs)},
                {"rhs", names(grammar, rhs)}};
  });
}

void add_conflicts(Document& document, const Grammar& grammar, const ParseTable& table) {
  document.add_list("conflicts", table.conflicts, [&](const Conflict& conflict) {
    return Json{{"state", book_number(table, conflict.state)},
                {"token", book_name(grammar, conflict.token)},
                {"shift", conflict.has_shift},
                {"rules", numbers(conflict.rules)}};
  });
}

Json transitions(const Grammar& grammar, const ParseTable& table,
                 std::span<const StateId> targets) {
  Json object = Json::object();
  for (const StateId target : targets) {
    if (target == table.final_state) continue;
    append_member(object, book_name(grammar, table.automaton.symbols[target]),
                  book_number(table, target));
  }
  return object;
}

/// Written by hand, because the library's writer and destructor recurse.
std::string tree_json(const ParseView& view) {
  std::string text;
  std::size_t open = 0;
  const auto close_down_to = [&](std::size_t depth) {
    for (; open > depth; --open) text += "]}";
  };
  view.tree().walk([&](const TreePosition& at) {
    const Node& node = view.run.tree[at.node];
    close_down_to(at.depth);
    if (at.depth > 0 && text.back() != '[') text += ',';
    text += R"({"symbol":)" + dump(book_name(view.grammar, node.symbol));
    if (node.rule.valid()) {
      text += R"(,"rule":)" + std::to_string(node.rule.index()) + R"(,"children":[)";
      ++open;
    } else if (node.is_missing()) {
      text += R"(,"missing":true})";
    } else {
      text += R"(,"text":)" + dump(view.source.text(node.text)) + '}';
    }
    enforce(limits::report_bytes, text.size());
  });
  close_down_to(0);
  return text;
}

void add_steps(Document& document, const Grid& grid) {
  using RowId = Id<struct RowTag>;
  document.add_list("steps", IdRange<RowId>(0, grid.row_count()), [&](RowId row) {
    Json step = Json::object();
    for (std::size_t i = 1; i < grid.columns().size(); ++i) {
      step[to_lower(grid.columns()[i].title)] = grid.cell(row.index(), i);
    }
    return step;
  });
}

void add_part(Document& document, const ParseView& view, Part part) {
  switch (part) {
    case Part::reductions:
      document.add_list("reductions", view.run.rules,
                        [&](RuleId rule) { return Json(reduction_text(view.grammar, rule)); });
      break;
    case Part::steps: add_steps(document, steps_grid(view)); break;
    case Part::derivation:
      document.add_list("derivation",
                        view.run.accepted() ? derivation_forms(view) : std::vector<std::string>(),
                        [](const std::string& form) { return Json(form); });
      break;
    case Part::tree: document.add_text("tree", view.run.root.valid() ? tree_json(view) : "null");
  }
}

}  // namespace

std::string summary_json(const Summary& summary) {
  Document document;
  document.add("method", summary.method);
  for (const auto& [name, count] : summary.counts) document.add(name, count);
  return std::move(document).finish();
}

std::string rules_json(const Grammar& grammar) {
  std::vector<SymbolId> tokens = book_tokens(grammar);
  tokens.pop_back();
  Document document;
  document.add("start", book_name(grammar, grammar.start_symbol()));
  document.add("tokens", names(grammar, tokens));
  document.add("nonterminals", names(grammar, book_nonterminals(grammar)));
  add_rules(document, grammar);
  return std::move(document).finish();
}

std::string sets_json(const Grammar& grammar) {
  const SymbolSet nullable = nullable_symbols(grammar);
  const TokenSets first = first_sets(grammar, nullable);
  const TokenSets follow = follow_sets(grammar, nullable, first);
  Document document;
  document.add_list("sets", book_nonterminals(grammar), [&](SymbolId symbol) {
    return Json{{"nonterminal", book_name(grammar, symbol)},
                {"nullable", nullable.contains(symbol)},
                {"first", names(grammar, book_order(first[symbol]))},
                {"follow", names(grammar, book_order(follow[symbol]))}};
  });
  return std::move(document).finish();
}

std::string states_json(const ItemSets& sets) {
  const Grammar& grammar = sets.grammar;
  const Automaton& automaton = sets.table.automaton;
  Document document;
  add_rules(document, grammar);
  document.add_list("states", sets.states(), [&](StateId state) {
    Json items = Json::array();
    for (const ItemId item : sets.items(state)) {
      items.push_back({{"rule", grammar.rule_of(item).index()},
                       {"dot", grammar.dot_of(item)},
                       {"text", book_item(grammar, item)},
                       {"lookaheads", names(grammar, sets.lookaheads(state, item))}});
    }
    return Json{{"state", book_number(sets.table, state)},
                {"items", std::move(items)},
                {"shift", transitions(grammar, sets.table, automaton.shifts[state])},
                {"goto", transitions(grammar, sets.table, automaton.gotos[state])}};
  });
  add_conflicts(document, grammar, sets.table);
  return std::move(document).finish();
}

std::string table_json(const Grammar& grammar, const ParseTable& table) {
  const std::vector<SymbolId> tokens = book_tokens(grammar);
  Document document;
  add_rules(document, grammar);
  document.add_list("table", book_states(table), [&](StateId state) {
    Json cells = Json::object();
    for (const SymbolId token : tokens) {
      Json codes = Json::array();
      for (const ParseAction& action : book_actions(table, state, token)) {
        codes.push_back(action_code(table, action));
      }
      if (!codes.empty()) append_member(cells, book_name(grammar, token), std::move(codes));
    }
    return Json{{"state", book_number(table, state)},
                {"action", std::move(cells)},
                {"goto", transitions(grammar, table, table.automaton.gotos[state])}};
  });
  add_conflicts(document, grammar, table);
  return std::move(document).finish();
}

std::string table_json(const Grammar& grammar, const PredictTable& table) {
  const std::vector<SymbolId> tokens = book_tokens(grammar);
  Document document;
  add_rules(document, grammar);
  document.add_list("table", book_nonterminals(grammar), [&](SymbolId symbol) {
    Json cells = Json::object();
    for (const SymbolId token : tokens) {
      const std::vector<RuleId> rules = table.candidates(grammar, symbol, token);
      if (!rules.empty()) append_member(cells, book_name(grammar, token), numbers(rules));
    }
    return Json{{"nonterminal", book_name(grammar, symbol)}, {"predict", std::move(cells)}};
  });
  document.add_list("conflicts", table.conflicts, [&](const PredictConflict& conflict) {
    return Json{{"nonterminal", book_name(grammar, conflict.nonterminal)},
                {"token", book_name(grammar, conflict.token)},
                {"rules", numbers(conflict.rules)}};
  });
  return std::move(document).finish();
}

std::string merges_json(const Grammar& grammar, const std::vector<Merge>& merges) {
  Document document;
  document.add_list("merges", merges, [&](const Merge& merge) {
    return Json{{"state", merge.state},
                {"lr1_states", merge.lr1_states},
                {"kernel", merge.kernel},
                {"new_conflicts", names(grammar, merge.new_conflicts)}};
  });
  return std::move(document).finish();
}

std::string classes_json(const std::vector<GrammarClass>& classes) {
  Document document;
  for (const auto& [name, obstacle] : classes) {
    document.add(name, {{"member", !obstacle}, {"reason", obstacle ? Json(*obstacle) : Json()}});
  }
  return std::move(document).finish();
}

std::string parse_json(const ParseView& view, std::span<const Part> parts) {
  const std::span<const ParseError> errors = view.run.errors;
  Document document;
  document.add("accepted", view.run.accepted());
  document.add("error_count", errors.size());
  document.add_list("errors", errors.first(std::min(errors.size(), Diagnostics::most_kept)),
                    [&](const ParseError& error) {
                      const InputToken& token = view.input[error.position];
                      const LineColumn place = view.source.locate(token.span.begin);
                      return Json{{"line", place.line},
                                  {"column", place.column},
                                  {"found", view.source.text(token.span)},
                                  {"expected", names(view.grammar, error.expected)},
                                  {"message", error_message(view, error)}};
                    });
  for (const Part part : parts) add_part(document, view, part);
  return std::move(document).finish();
}

std::string samples_json(const Grammar& grammar, const Tokenizer& tokenizer,
                         const std::vector<Sentence>& sentences) {
  Document document;
  document.add_list("sentences", sentences, [&](const Sentence& sentence) {
    return Json{{"text", tokenizer.join(sentence)}, {"tokens", names(grammar, sentence)}};
  });
  return std::move(document).finish();
}

}  // namespace seuyacc
