#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "seuyacc/grammar/grammar.hpp"
#include "seuyacc/grammar/settings.hpp"

namespace seuyacc {

/// A `$` or `@` form in user code, resolved.
struct Reference {
  enum class Kind : std::uint8_t { value, location };

  Kind kind = Kind::value;
  Span span;
  /// The n of `$n`, which may be 0 or less; nothing for `$$`.
  std::optional<int> position;
  /// The tag written in the reference, else that of its symbol; may be empty.
  std::string tag;
  bool has_explicit_tag = false;
};

/// User code in braces, the braces included. The text is in the source.
struct Action {
  Span span;
  std::vector<Reference> references;
  /// True if a `goto` in some other action could land in this one.
  bool has_label = false;
};

using ActionId = Id<struct ActionTag>;

struct SymbolSemantics {
  std::string tag;
  /// Into Specification::symbol_actions; invalid where there is none.
  ActionId destructor;
  ActionId printer;
  /// Gives a value to a token that repair inserts.
  ActionId inserter;
  bool insertable = true;
  /// The alias was written `_("...")`.
  bool translatable = false;
};

struct Expectation {
  std::uint32_t count = 0;
  Span span;
};

struct ExpectedConflicts {
  std::optional<Expectation> shift_reduce;
  std::optional<Expectation> reduce_reduce;
};

struct RuleSemantics {
  std::optional<Action> action;
  /// The symbols that `$1` and up can name: the rule's length, or for a mid-rule action the number
  /// of symbols before it.
  std::size_t visible_symbols = 0;
  ExpectedConflicts expected;
};

/// Where a block of user code goes. `before_types` and `after_types` are `%{ %}` blocks, which
/// %union divides.
enum class Placement : std::uint8_t {
  top,
  before_types,
  required,
  union_members,
  provided,
  after_types,
  unqualified,
  epilogue,
};

/// User code that is copied as it is, without its delimiters.
struct CodeBlock {
  Placement placement;
  Span span;
};

/// A `#line` line in the grammar file: the text from `offset` on came from elsewhere.
struct LineMarker {
  std::size_t offset;
  std::size_t line;
  /// Empty for the grammar file itself.
  std::string file;
};

/// All that a grammar file says. Spans point into the SourceText that it was read from.
struct Specification {
  Grammar grammar;
  Settings settings;
  /// Both cover the useless symbols and rules too.
  IdVector<SymbolId, SymbolSemantics> symbols;
  IdVector<RuleId, RuleSemantics> rules;
  IdVector<ActionId, Action> symbol_actions;
  std::vector<Action> initial_actions;
  std::vector<CodeBlock> code;
  std::vector<LineMarker> line_markers;
  ExpectedConflicts expected;
};

}  // namespace seuyacc
