#include "variables.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 12> renamed_variables{{
    {"api.push_pull", "api.push-pull"},
    {"api.tokens.prefix", "api.token.prefix"},
    {"filename_type", "api.filename.type"},
    {"lex_symbol", "api.token.constructor"},
    {"location_type", "api.location.type"},
    {"lr.default-reductions", "lr.default-reduction"},
    {"lr.keep-unreachable-states", "lr.keep-unreachable-state"},
    {"lr.keep_unreachable_states", "lr.keep-unreachable-state"},
    {"namespace", "api.namespace"},
    {"parser_class_name", "api.parser.class"},
    {"stype", "api.value.type"},
    {"variant", "api.value.type"},
}};

Definition modernized(Definition definition, Diagnostics& diagnostics) {
  for (const auto& [old_name, new_name] : renamed_variables) {
    if (definition.name != old_name) continue;
    diagnostics.warn(Warning::deprecated, definition.span,
                     fmt::format("the variable {} is deprecated; write {}", old_name, new_name));
    if (old_name == "variant")
      definition = {"", "variant", Definition::Form::keyword, definition.span};
    definition.name = new_name;
  }
  return definition;
}

Definition from_option(std::string_view text) {
  const std::size_t equals = std::min(text.find('='), text.size());
  Definition definition{std::string(text.substr(0, equals)), "", Definition::Form::keyword, {}};
  std::string_view value = text.substr(std::min(equals + 1, text.size()));
  const auto unwrap = [&](char open, char close, Definition::Form form) {
    if (value.size() < 2 || value.front() != open || value.back() != close) return false;
    value = trim(value.substr(1, value.size() - 2));
    definition.form = form;
    return true;
  };
  if (!unwrap('{', '}', Definition::Form::code)) unwrap('"', '"', Definition::Form::string);
  definition.value = value;
  return definition;
}

}  // namespace

Variables::Variables(const std::vector<Definition>& from_file,
                     const std::vector<CommandLineDefinition>& from_command_line,
                     Diagnostics& diagnostics)
    : diagnostics_(diagnostics) {
  std::set<std::string> forced;
  for (const CommandLineDefinition& option : from_command_line) {
    Definition definition = modernized(from_option(option.text), diagnostics);
    forced.erase(definition.name);
    if (option.forced) forced.insert(definition.name);
    add(std::move(definition), true);
  }
  for (const Definition& written : from_file) {
    Definition definition = modernized(written, diagnostics);
    if (!forced.contains(definition.name)) add(std::move(definition), false);
  }
}

void Variables::add(Definition definition, bool replaces) {
  const auto [entry, is_new] = definitions_.try_emplace(definition.name, definition);
  Definition& earlier = entry->second;
  if (is_new || replaces) {
    earlier = std::move(definition);
  } else if (earlier.value != definition.value) {
    diagnostics_.error(
        definition.span, fmt::format("{} is defined twice, with different values", definition.name),
        {{earlier.span, earlier.span.valid() ? "the earlier definition is here"
                                             : "-D defines it too; -F would override the file"}});
  }
}

const Definition* Variables::find(std::string_view name) {
  known_.push_back(name);
  const auto found = definitions_.find(name);
  return found == definitions_.end() ? nullptr : &found->second;
}

std::optional<bool> Variables::boolean(std::string_view name) {
  const std::optional<std::size_t> index = keyword_index(name, {"false", "true", ""});
  return index ? std::optional(*index != 0) : std::nullopt;
}

std::optional<std::string> Variables::code(std::string_view name) {
  const Definition* definition = find(name);
  if (definition == nullptr) return std::nullopt;
  if (definition->form != Definition::Form::code && definition->span.valid()) {
    diagnostics_.warn(
        Warning::deprecated, definition->span,
        fmt::format("the value of {} is code; write {{{}}}", name, definition->value));
  }
  return definition->value;
}

std::optional<std::size_t> Variables::keyword_index(std::string_view name,
                                                    const std::vector<std::string_view>& words) {
  const Definition* definition = find(name);
  if (definition == nullptr) return std::nullopt;
  const auto found = std::find(words.begin(), words.end(), definition->value);
  if (found == words.end()) {
    std::vector<std::string_view> shown = words;
    std::erase(shown, "");
    reject(name, fmt::format("cannot be '{}'; it can be {}", printable(definition->value),
                             fmt::join(shown, ", ")));
    return std::nullopt;
  }
  if (definition->form != Definition::Form::keyword && !definition->value.empty()) {
    diagnostics_.warn(Warning::deprecated, definition->span,
                      fmt::format("the value of {} is a keyword; write it bare", name));
  }
  return static_cast<std::size_t>(found - words.begin());
}

void Variables::reject(std::string_view name, std::string_view problem) {
  const Definition* definition = find(name);
  if (definition != nullptr)
    diagnostics_.error(definition->span, fmt::format("{} {}", name, problem));
}

void Variables::reject_unknown() {
  for (const auto& [name, definition] : definitions_) {
    if (std::find(known_.begin(), known_.end(), name) != known_.end()) continue;
    diagnostics_.error(definition.span, fmt::format("unknown %define variable '{}'{}",
                                                    printable(name), did_you_mean(name, known_)));
  }
}

}  // namespace seuyacc
