#include <array>
#include <span>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include "conflict_wording.hpp"
#include "derivation_tree.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using Json = nlohmann::ordered_json;

Json names(const Grammar& grammar, std::span<const SymbolId> symbols) {
  Json list = Json::array();
  for (const SymbolId symbol : symbols) list.push_back(printable(grammar.name(symbol)));
  return list;
}

Json number(RuleId rule) { return rule.valid() ? Json(rule.index()) : Json(); }

/// A flat list, since a tree can be deeper than a JSON reader allows.
Json derivation_json(const Grammar& grammar, const Derivation& steps) {
  const std::vector<std::vector<std::size_t>> children = children_of(grammar, steps);
  Json nodes = Json::array();
  for (std::size_t at = 0; at < steps.size(); ++at) {
    Json node{{"symbol", printable(grammar.name(steps[at].symbol))}};
    if (steps[at].rule.valid()) node["rule"] = steps[at].rule.index();
    if (steps[at].kind != DerivationStep::Kind::leaf) node["children"] = children[at];
    nodes.push_back(std::move(node));
  }
  return nodes;
}

Json example_json(const Grammar& grammar, const Example& example, const ExampleWording& wording) {
  const std::optional<DottedString>& sentence = example.sentence;
  return {{"action", wording.action},
          {"title", wording.title},
          {"rule", number(example.action)},
          {"symbols", names(grammar, example.phrase.symbols)},
          {"dot", example.phrase.dot},
          {"tokens", sentence ? names(grammar, sentence->symbols) : Json()},
          {"token_dot", sentence ? Json(sentence->dot) : Json()},
          {"derivation", derivation_json(grammar, example.derivation)},
          {"drawing", wording.drawing}};
}

Json fix_json(const Grammar& grammar, const ConflictFix& fix, const GroupWording& wording) {
  constexpr std::array places{"first", "last", "replace"};
  Json declarations = Json::array();
  for (const PrecedenceLine& line : fix.lines) {
    declarations.push_back({{"text", declaration_text(grammar, fix, line)},
                            {"place", places.at(static_cast<std::size_t>(line.place))}});
  }
  return {{"advice", wording.fix},
          {"edits", wording.fix_lines},
          {"declarations", std::move(declarations)},
          {"prec", fix.marked_rule.valid()
                       ? Json{{"rule", fix.marked_rule.index()}, {"token", fix.marker}}
                       : Json()},
          {"keeps_behavior", fix.keeps_behavior}};
}

Json group_json(const ExplainedTable& explained, const ConflictGroup& group) {
  constexpr std::array realisms{"both", "overruled", "not reached"};
  const Grammar& grammar = explained.grammar;
  const GroupWording wording = word_group(explained, group);
  Json json{{"conflicts", group.contests.size()},
            {"shift_reduce", wording.counts.shift_reduce},
            {"reduce_reduce", wording.counts.reduce_reduce},
            {"verdict", wording.verdict},
            {"why", wording.meaning},
            {"search_was_cut", group.search_was_cut},
            {"tokens", names(grammar, wording.tokens)}};
  for (const StateId state : wording.states) json["states"].push_back(state.index());
  for (const Contest& contest : group.contests) {
    json["places"].push_back(
        {{"state", contest.state.index()}, {"token", printable(grammar.name(contest.token))}});
  }
  for (const InvolvedItem& it : wording.items) {
    json["rules"].push_back({{"action", it.is_shift ? "shift" : "reduce"},
                             {"rule", grammar.rule_of(it.item).index()},
                             {"dot", grammar.dot_of(it.item)},
                             {"line", it.line == 0 ? Json() : Json(it.line)},
                             {"item", it.text}});
  }
  json["example_state"] = group.evidence.state.index();
  json["example_token"] = printable(grammar.name(group.evidence.token));
  for (std::size_t i = 0; i < 2; ++i) {
    json["examples"].push_back(
        example_json(grammar, group.evidence.examples[i], wording.examples[i]));
  }
  json["parser_follows"] = realisms.at(static_cast<std::size_t>(group.evidence.realism));
  json["note"] = wording.caveat.empty() ? Json() : Json(wording.caveat);
  json["now"] = wording.now;
  json["fix"] = group.fix ? fix_json(grammar, *group.fix, wording) : Json();
  return json;
}

}  // namespace

std::string conflicts_json(const ExplainedTable& explained) {
  const ConflictCounts counts = explained.table.conflict_counts();
  Json groups = Json::array();
  for (const ConflictGroup& group : explained.groups)
    groups.push_back(group_json(explained, group));
  const Json json{{"shift_reduce", counts.shift_reduce},
                  {"reduce_reduce", counts.reduce_reduce},
                  {"groups", std::move(groups)}};
  return json.dump(2) + '\n';
}

}  // namespace seuyacc
