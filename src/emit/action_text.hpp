#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "code_writer.hpp"

namespace seuyacc {

/// The expressions for the whole value and the location that a reference stands for.
struct Slot {
  std::string value;
  std::string location;
  /// Invalid if it is not known which symbol this is, as for `$0`.
  SymbolId symbol;
  /// With api.value.automove, reading the value moves it.
  bool is_movable = false;
};

/// The member of a union of types that holds the value of `symbol`.
std::string union_member(const Specification& specification, SymbolId symbol);

/// The value in `slot` as the type that `tag` names; the whole value if `tag` is empty.
std::string typed_value(const Specification& specification, const Slot& slot,
                        const std::string& tag);

/// The text of `action` with each reference replaced. `slot_of` says where a reference points. One
/// without a tag takes that of the slot's symbol.
std::string translate(const EmitInput& input, const Action& action,
                      const std::function<Slot(const Reference&)>& slot_of);

}  // namespace seuyacc
