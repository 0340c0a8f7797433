#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace seuyacc {

/// Any bytes as a C string literal, safe from trigraphs.
std::string c_string(std::string_view text);

/// Any bytes as a one-line C comment.
std::string c_comment(std::string_view text);

/// Any bytes as the tail of an identifier, for include guards. Different non-ASCII texts differ.
std::string c_identifier_part(std::string_view text);

/// The smallest unsigned type that holds `largest`, or `int`.
std::string_view c_type_for(std::uint32_t largest);

/// Appends the definition of a static table, with the smallest element type.
void append_c_array(std::string& text, std::string_view name,
                    std::span<const std::uint32_t> values);

/// Joins the parts that are not empty with commas.
std::string comma_list(const std::vector<std::string>& parts);

}  // namespace seuyacc
