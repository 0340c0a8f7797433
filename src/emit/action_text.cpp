#include "action_text.hpp"

#include "bindings.hpp"

namespace seuyacc {

std::string union_member(const Specification& specification, SymbolId symbol) {
  const bool is_token = specification.grammar.is_token(symbol);
  const std::string name = is_token ? token_constant(specification, symbol) : "";
  return name.empty() ? fmt::format("yykind_{}", symbol.index()) : name;
}

std::string typed_value(const Specification& specification, const Slot& slot,
                        const std::string& tag) {
  if (tag.empty()) return slot.value;
  switch (specification.settings.value_kind) {
    case ValueKind::variant: return fmt::format("{}.as< {} > ()", slot.value, tag);
    case ValueKind::union_of_types:
      if (slot.symbol.valid() && specification.symbols[slot.symbol].tag == tag) {
        return fmt::format("({}.{})", slot.value, union_member(specification, slot.symbol));
      }
      return fmt::format("(*YY_CAST ({} *, YY_CAST (void *, &{})))", tag, slot.value);
    default: return '(' + slot.value + '.' + tag + ')';
  }
}

std::string translate(const EmitInput& input, const Action& action,
                      const std::function<Slot(const Reference&)>& slot_of) {
  const Specification& specification = input.specification;
  std::string text;
  std::uint32_t copied = action.span.begin;
  for (const Reference& reference : action.references) {
    text += input.source.text({copied, reference.span.begin});
    copied = reference.span.end;
    const Slot slot = slot_of(reference);
    if (reference.kind == Reference::Kind::location) {
      text += slot.location;
      continue;
    }
    const bool inherits_tag =
        reference.tag.empty() && !reference.has_explicit_tag && slot.symbol.valid();
    const std::string value = typed_value(
        specification, slot, inherits_tag ? specification.symbols[slot.symbol].tag : reference.tag);
    const bool moves = slot.is_movable && specification.settings.parser_class.automove;
    text += moves ? "std::move (" + value + ")" : value;
  }
  return text += input.source.text({copied, action.span.end});
}

}  // namespace seuyacc
