#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "seuyacc/support/bits.hpp"
#include "seuyacc/support/flat_lists.hpp"
#include "seuyacc/support/id.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

using SymbolId = Id<struct SymbolTag>;
using RuleId = Id<struct RuleTag>;
/// A rule with a dot in it. The items of a rule are consecutive, and ordered as the rules are.
using ItemId = Id<struct ItemTag>;

using TokenSet = BitSet<SymbolId>;
using TokenView = BitView<SymbolId>;

/// Every grammar begins with these three tokens, and with the rule `$accept: start $end`.
inline constexpr SymbolId end_token{0};
inline constexpr SymbolId error_token{1};
inline constexpr SymbolId undefined_token{2};
inline constexpr RuleId accept_rule{0};

/// `none` is %precedence, which leaves a tie unresolved.
enum class Associativity : std::uint8_t { none, left, right, nonassoc };

struct Precedence {
  /// Higher binds tighter; 0 means that none was declared.
  std::uint32_t level = 0;
  Associativity associativity = Associativity::none;
  Span span;

  [[nodiscard]] bool declared() const { return level != 0; }
};

struct Symbol {
  /// As reports show it: the alias with its quotes if there is one, else the name or literal.
  std::string name;
  /// The name it was declared with; empty for a token that is only ever a literal.
  std::string identifier;
  /// What its character literal or string stands for, with the escapes undone.
  std::optional<std::string> literal;
  /// The number by which a lexer returns it; -1 for a nonterminal.
  int code = -1;
  Precedence precedence;
  /// True for the nonterminal that stands for a mid-rule action.
  bool is_midrule = false;
  Span span;
};

struct Rule {
  SymbolId lhs;
  std::vector<SymbolId> rhs;
  /// The token whose precedence the rule takes, if any.
  SymbolId precedence_token;
  /// True if %prec named that token.
  bool has_explicit_precedence = false;
  /// The right-hand side.
  Span span;
};

/// An augmented context-free grammar. Tokens come first among the symbols, then `$accept`, then the
/// other nonterminals. Useless nonterminals and rules may be set aside at the end of their lists:
/// they keep an id for reports, and only the functions that say so count them.
class Grammar {
 public:
  struct SetAside {
    std::size_t nonterminals;
    std::size_t rules;
  };

  /// Throws LimitError on too many symbols or rules.
  Grammar(IdVector<SymbolId, Symbol> symbols, std::size_t token_count, IdVector<RuleId, Rule> rules,
          SetAside set_aside = {0, 0});

  const Symbol& operator[](SymbolId symbol) const { return symbols_[symbol]; }
  const Rule& operator[](RuleId rule) const { return rules_[rule]; }
  [[nodiscard]] const std::string& name(SymbolId symbol) const { return symbols_[symbol].name; }

  [[nodiscard]] std::size_t token_count() const { return token_count_; }
  [[nodiscard]] std::size_t symbol_count() const { return symbol_count_; }
  [[nodiscard]] std::size_t rule_count() const { return rule_count_; }
  [[nodiscard]] std::size_t item_count() const { return item_rules_.size(); }

  [[nodiscard]] IdRange<SymbolId> symbols() const { return {0, symbol_count_}; }
  [[nodiscard]] IdRange<SymbolId> tokens() const { return {0, token_count_}; }
  [[nodiscard]] IdRange<SymbolId> nonterminals() const { return {token_count_, symbol_count_}; }
  [[nodiscard]] IdRange<RuleId> rules() const { return {0, rule_count_}; }
  [[nodiscard]] IdRange<SymbolId> useless_nonterminals() const {
    return {symbol_count_, symbols_.size()};
  }
  [[nodiscard]] IdRange<RuleId> useless_rules() const { return {rule_count_, rules_.size()}; }
  [[nodiscard]] IdRange<SymbolId> symbols_with_useless() const { return symbols_.ids(); }
  [[nodiscard]] IdRange<RuleId> rules_with_useless() const { return rules_.ids(); }

  [[nodiscard]] bool is_token(SymbolId symbol) const { return symbol.index() < token_count_; }
  /// False for an invalid id.
  [[nodiscard]] bool is_nonterminal(SymbolId symbol) const {
    return symbol.valid() && !is_token(symbol);
  }
  [[nodiscard]] SymbolId accept_symbol() const { return SymbolId(token_count_); }
  [[nodiscard]] SymbolId start_symbol() const { return rules_[accept_rule].rhs.front(); }
  [[nodiscard]] std::span<const RuleId> rules_of(SymbolId symbol) const {
    return rules_of_[symbol];
  }
  [[nodiscard]] Precedence precedence(RuleId rule) const {
    const SymbolId token = rules_[rule].precedence_token;
    return token.valid() ? symbols_[token].precedence : Precedence{};
  }

  [[nodiscard]] ItemId item(RuleId rule, std::size_t dot = 0) const {
    return ItemId(first_items_[rule].index() + dot);
  }
  [[nodiscard]] ItemId final_item(RuleId rule) const { return item(rule, rules_[rule].rhs.size()); }
  [[nodiscard]] RuleId rule_of(ItemId item) const { return item_rules_[item]; }
  [[nodiscard]] std::size_t dot_of(ItemId item) const {
    return item.index() - first_items_[rule_of(item)].index();
  }
  /// Invalid when the dot is at the end.
  [[nodiscard]] SymbolId after_dot(ItemId item) const { return item_symbols_[item]; }

 private:
  IdVector<SymbolId, Symbol> symbols_;
  IdVector<RuleId, Rule> rules_;
  std::size_t token_count_;
  std::size_t symbol_count_;
  std::size_t rule_count_;
  FlatLists<SymbolId, RuleId> rules_of_;
  IdVector<RuleId, ItemId> first_items_;
  IdVector<ItemId, RuleId> item_rules_;
  IdVector<ItemId, SymbolId> item_symbols_;
};

/// "lhs -> rhs", with nothing after the arrow for an empty rule.
std::string rule_text(const Grammar& grammar, RuleId rule);

/// The same as a line in a list of reductions, where visible characters have no quotes.
std::string reduction_text(const Grammar& grammar, RuleId rule);

}  // namespace seuyacc
