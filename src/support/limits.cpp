#include "seuyacc/support/limits.hpp"

#include <string>

namespace seuyacc {

LimitError::LimitError(const Limit& limit)
    : std::runtime_error("too large: the limit is " + std::to_string(limit.most) + " " +
                         std::string(limit.what)) {}

}  // namespace seuyacc
