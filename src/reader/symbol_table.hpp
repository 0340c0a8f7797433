#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// A symbol while the file is being read, before it has its number.
using EntryId = Id<struct EntryTag>;

enum class SymbolClass : std::uint8_t { unknown, token, nonterminal };

/// The kinds of code that a symbol or a tag can have.
enum class Hook : std::uint8_t { destructor, printer, inserter };
inline constexpr std::size_t hook_count = 3;

/// Something that may be declared once, and where it was.
template <typename T>
struct Declared {
  T value;
  Span span;
};

using Hooks = std::array<std::optional<Declared<ActionId>>, hook_count>;

struct SymbolEntry {
  /// The identifier, character literal or string by which it was first known.
  std::string spelling;
  /// With its quotes.
  std::string alias;
  std::optional<std::string> literal;
  SymbolClass symbol_class = SymbolClass::unknown;
  /// Its %token or %nterm, or its first rule, or else its first mention. Symbols are numbered in
  /// the order of these.
  Span span;
  /// The first mention of its alias, which counts instead if it is earlier.
  Span alias_span;
  /// Its first mention in a rule.
  Span use;
  std::optional<Declared<std::string>> tag;
  std::optional<Declared<int>> code;
  Precedence precedence;
  Hooks hooks;
  /// Set once this turns out to be another spelling of that symbol.
  EntryId merged_into;
  bool declared = false;
  bool has_rules = false;
  bool is_midrule = false;
  bool translatable = false;
  bool insertable = true;

  [[nodiscard]] bool is_string() const { return spelling.starts_with('"'); }
  [[nodiscard]] bool is_character() const { return spelling.starts_with('\''); }
  [[nodiscard]] const std::string& name() const { return alias.empty() ? spelling : alias; }
};

/// The symbols of a grammar file. Each setter reports a declaration that contradicts an earlier
/// one.
class SymbolTable {
 public:
  /// The entries of `$end`, `error` and `$undefined`, numbered as those tokens are.
  static constexpr EntryId end_entry{end_token.index()};
  static constexpr EntryId error_entry{error_token.index()};
  static constexpr EntryId undefined_entry{undefined_token.index()};

  explicit SymbolTable(Diagnostics& diagnostics);

  /// These three find a symbol, or make it on its first mention.
  EntryId named(std::string_view name, Span span);
  EntryId character(unsigned char value, Span span);
  EntryId string(std::string_view spelling, std::string value, Span span);
  EntryId add_midrule(Span span);

  /// %token and %nterm.
  void declare(EntryId id, SymbolClass symbol_class, Span span);
  void set_class(EntryId id, SymbolClass symbol_class, Span span);
  void note_rule(EntryId id, Span span);
  void set_tag(EntryId id, std::string tag, Span span);
  void set_code(EntryId id, int code, Span span);
  void set_precedence(EntryId id, const Precedence& precedence);
  void set_alias(EntryId id, EntryId string, Span span);
  void set_hook(EntryId id, Hook hook, ActionId action, Span span);
  /// `tag` may be "*" for all tagged symbols, or empty for all others.
  void set_tag_hook(const std::string& tag, Hook hook, ActionId action, Span span);

  /// The code of a symbol: its own, else its tag's, else the default for its kind.
  [[nodiscard]] ActionId hook_of(EntryId id, Hook hook) const;

  /// The entry that stands for all the spellings of a symbol.
  [[nodiscard]] EntryId resolve(EntryId id) const;
  SymbolEntry& operator[](EntryId id) { return entries_[resolve(id)]; }
  const SymbolEntry& operator[](EntryId id) const { return entries_[resolve(id)]; }
  [[nodiscard]] IdRange<EntryId> ids() const { return entries_.ids(); }
  [[nodiscard]] const std::map<std::string, Hooks>& tag_hooks() const { return tag_hooks_; }

 private:
  EntryId add(std::string spelling, Span span);
  void merge(EntryId from, EntryId into);
  void redeclared(std::string_view what, std::string_view name, Span span, Span previous);
  void set_once(Hooks& hooks, Hook hook, Declared<ActionId> action, std::string_view owner);

  Diagnostics& diagnostics_;
  IdVector<EntryId, SymbolEntry> entries_;
  std::unordered_map<std::string, EntryId> by_spelling_;
  std::map<std::string, Hooks> tag_hooks_;
  std::size_t midrules_ = 0;
};

}  // namespace seuyacc
