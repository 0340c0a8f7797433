#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "grammar_file.hpp"

namespace seuyacc {

/// Finds the `$` and `@` forms in user code and works out what each one names.
class ReferenceResolver {
 public:
  ReferenceResolver(const SourceText& source, const GrammarFile& file, bool legacy_encoding,
                    Diagnostics& diagnostics)
      : source_(source),
        file_(file),
        legacy_encoding_(legacy_encoding),
        diagnostics_(diagnostics) {}

  /// The action of `alternative` that follows `position` symbols.
  Action in_rule(const Alternative& alternative, std::size_t position);
  /// Code such as a %destructor, which has only `$$` and `@$`. Tags are left to the caller.
  Action outside_rules(Span code);

  /// True once any `@` form has been seen.
  [[nodiscard]] bool saw_location() const { return saw_location_; }

 private:
  /// A reference as written: it has a `name`, or its position is final.
  struct Written {
    Reference reference;
    std::string_view name;
  };

  template <typename Resolve>
  Action scan(Span code, Resolve resolve);
  static std::optional<Written> read(std::string_view text, std::size_t sigil);
  bool look_up(Written& written, const Alternative& alternative, std::size_t position);
  bool check_range(const Reference& reference, const Alternative& alternative,
                   std::size_t position);
  void give_tag(Reference& reference, const Alternative& alternative, std::size_t position);

  const SourceText& source_;
  const GrammarFile& file_;
  bool legacy_encoding_;
  Diagnostics& diagnostics_;
  bool saw_location_ = false;
};

}  // namespace seuyacc
