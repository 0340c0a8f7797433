#include "symbol_table.hpp"

#include <utility>

#include <fmt/format.h>

#include "literals.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc {
namespace {

constexpr std::array<std::string_view, hook_count> hook_names{"%destructor", "%printer",
                                                              "%inserter"};

std::size_t index_of(Hook hook) { return static_cast<std::size_t>(hook); }

}  // namespace

SymbolTable::SymbolTable(Diagnostics& diagnostics) : diagnostics_(diagnostics) {
  for (const char* name : {"$end", "error", "$undefined"}) {
    entries_[add(name, Span())].symbol_class = SymbolClass::token;
  }
  by_spelling_.emplace("YYEOF", end_entry);
  by_spelling_.emplace("YYerror", error_entry);
  by_spelling_.emplace("YYUNDEF", undefined_entry);
}

EntryId SymbolTable::add(std::string spelling, Span span) {
  // A token and its alias are two entries.
  enforce(limits::symbols, entries_.size() / 2);
  SymbolEntry entry;
  entry.spelling = spelling;
  entry.span = span;
  const EntryId id = entries_.push_back(std::move(entry));
  by_spelling_.emplace(std::move(spelling), id);
  return id;
}

EntryId SymbolTable::named(std::string_view name, Span span) {
  std::string spelling(name);
  const auto found = by_spelling_.find(spelling);
  return found != by_spelling_.end() ? found->second : add(std::move(spelling), span);
}

EntryId SymbolTable::character(unsigned char value, Span span) {
  const EntryId id = named(character_token_name(value), span);
  SymbolEntry& entry = entries_[id];
  if (entry.symbol_class == SymbolClass::unknown) {
    entry.symbol_class = SymbolClass::token;
    entry.literal = std::string(1, static_cast<char>(value));
    entry.code = {value, span};
  }
  return id;
}

EntryId SymbolTable::string(std::string_view spelling, std::string value, Span span) {
  const EntryId id = named(spelling, span);
  entries_[id].symbol_class = SymbolClass::token;
  entries_[id].literal = std::move(value);
  return id;
}

EntryId SymbolTable::add_midrule(Span span) {
  const EntryId id = add(fmt::format("$@{}", ++midrules_), span);
  entries_[id].is_midrule = true;
  note_rule(id, span);
  return id;
}

EntryId SymbolTable::resolve(EntryId id) const {
  while (entries_[id].merged_into.valid()) id = entries_[id].merged_into;
  return id;
}

void SymbolTable::redeclared(std::string_view what, std::string_view name, Span span,
                             Span previous) {
  diagnostics_.error(span, fmt::format("{} of {} is declared twice", what, name),
                     {{previous, "the earlier declaration is here"}});
}

void SymbolTable::declare(EntryId id, SymbolClass symbol_class, Span span) {
  SymbolEntry& entry = (*this)[id];
  set_class(id, symbol_class, span);
  if (entry.symbol_class != symbol_class) return;
  if (entry.declared) {
    diagnostics_.warn(Warning::other, span, fmt::format("{} is declared twice", entry.spelling),
                      {{entry.span, "the earlier declaration is here"}});
  } else if (!entry.has_rules) {
    entry.span = span;
  }
  entry.declared = true;
}

void SymbolTable::set_class(EntryId id, SymbolClass symbol_class, Span span) {
  SymbolEntry& entry = (*this)[id];
  if (entry.symbol_class == SymbolClass::unknown) entry.symbol_class = symbol_class;
  if (entry.symbol_class == symbol_class) return;
  const bool is_token = entry.symbol_class == SymbolClass::token;
  std::vector<Note> notes;
  if (entry.span.valid()) notes.push_back({entry.span, "it is defined here"});
  const char* facts = is_token ? "a token, not a nonterminal" : "a nonterminal, not a token";
  diagnostics_.error(span, fmt::format("{} is {}", entry.spelling, facts), std::move(notes));
}

void SymbolTable::note_rule(EntryId id, Span span) {
  set_class(id, SymbolClass::nonterminal, span);
  SymbolEntry& entry = (*this)[id];
  if (entry.symbol_class == SymbolClass::nonterminal && !std::exchange(entry.has_rules, true)) {
    entry.span = span;
  }
}

void SymbolTable::set_tag(EntryId id, std::string tag, Span span) {
  SymbolEntry& entry = (*this)[id];
  if (!entry.tag) {
    entry.tag = {std::move(tag), span};
  } else if (entry.tag->value != tag) {
    redeclared("the type", entry.spelling, span, entry.tag->span);
  }
}

void SymbolTable::set_code(EntryId id, int code, Span span) {
  id = resolve(id);
  SymbolEntry& entry = entries_[id];
  if (entry.code && entry.code->value != code) {
    redeclared("the number", entry.spelling, span, entry.code->span);
    return;
  }
  if ((code == 0) != (id == end_entry) && id <= undefined_entry) {
    diagnostics_.error(span, fmt::format("{} cannot have the number {}", entry.spelling, code));
    return;
  }
  entry.code = {code, span};
  SymbolEntry& end = entries_[end_entry];
  if (code != 0 || id == end_entry || end.spelling != "$end") return;
  // The first token numbered 0 is the user's name for the end of input.
  end = entry;
  entry.merged_into = end_entry;
}

void SymbolTable::set_precedence(EntryId id, const Precedence& precedence) {
  SymbolEntry& entry = (*this)[id];
  if (entry.precedence.declared()) {
    redeclared("the precedence", entry.spelling, precedence.span, entry.precedence.span);
  } else {
    entry.precedence = precedence;
  }
}

void SymbolTable::set_alias(EntryId id, EntryId string, Span span) {
  id = resolve(id);
  if (resolve(string) == id) return;
  SymbolEntry& entry = entries_[id];
  if (entries_[string].merged_into.valid()) {
    diagnostics_.warn(Warning::other, span,
                      fmt::format("{} is already the alias of {}", entries_[string].spelling,
                                  (*this)[string].spelling));
  } else if (!entry.alias.empty()) {
    diagnostics_.warn(Warning::other, span,
                      fmt::format("{} already has the alias {}", entry.spelling, entry.alias));
  } else {
    entry.alias = entries_[string].spelling;
    entry.alias_span = entries_[string].span;
    if (!entry.is_character()) entry.literal = entries_[string].literal;
    merge(string, id);
  }
}

void SymbolTable::merge(EntryId from, EntryId into) {
  SymbolEntry& old = entries_[from];
  old.merged_into = into;
  if (old.tag) set_tag(into, old.tag->value, old.tag->span);
  if (old.precedence.declared()) set_precedence(into, old.precedence);
  for (std::size_t i = 0; i < hook_count; ++i) {
    if (const auto& hook = old.hooks[i])
      set_hook(into, static_cast<Hook>(i), hook->value, hook->span);
  }
  entries_[into].insertable = entries_[into].insertable && old.insertable;
}

void SymbolTable::set_once(Hooks& hooks, Hook hook, Declared<ActionId> action,
                           std::string_view owner) {
  std::optional<Declared<ActionId>>& slot = hooks[index_of(hook)];
  if (slot) {
    redeclared(fmt::format("the {}", hook_names[index_of(hook)]), owner, action.span, slot->span);
  }
  slot = action;
}

void SymbolTable::set_hook(EntryId id, Hook hook, ActionId action, Span span) {
  set_once((*this)[id].hooks, hook, {action, span}, (*this)[id].spelling);
}

void SymbolTable::set_tag_hook(const std::string& tag, Hook hook, ActionId action, Span span) {
  set_once(tag_hooks_[tag], hook, {action, span}, fmt::format("<{}>", tag));
}

ActionId SymbolTable::hook_of(EntryId id, Hook hook) const {
  const SymbolEntry& entry = (*this)[id];
  if (const auto& own = entry.hooks[index_of(hook)]) return own->value;
  const auto of_tag = [&](const std::string& tag) {
    const auto found = tag_hooks_.find(tag);
    if (found == tag_hooks_.end()) return ActionId();
    const auto& declared = found->second[index_of(hook)];
    return declared ? declared->value : ActionId();
  };
  if (entry.tag && of_tag(entry.tag->value).valid()) return of_tag(entry.tag->value);
  // Built-in symbols, and mid-rule actions whose value nobody mentions, have no value.
  if (entry.spelling.starts_with('$') || resolve(id) == error_entry) return {};
  return of_tag(entry.tag ? "*" : "");
}

}  // namespace seuyacc
