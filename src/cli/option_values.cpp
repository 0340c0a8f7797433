#include "option_values.hpp"

#include <algorithm>
#include <string>

#include <fmt/format.h>

#include "failure.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {

std::vector<std::string_view> comma_separated(std::string_view list) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at <= list.size();) {
    const std::size_t comma = std::min(list.find(',', at), list.size());
    if (comma > at) words.push_back(list.substr(at, comma - at));
    at = comma + 1;
  }
  return words;
}

std::string_view choose(std::string_view option, std::string_view word,
                        const std::vector<std::string_view>& choices) {
  std::string listed;
  std::vector<std::string_view> matches;
  for (const std::string_view choice : choices) {
    if (choice == word) return choice;
    if (choice.starts_with(word)) matches.push_back(choice);
    listed += fmt::format("{}{}", listed.empty() ? "" : ", ", choice);
  }
  if (matches.size() == 1) return matches.front();
  throw UsageError(fmt::format("{} cannot be '{}'; it can be {}", option, word, listed));
}

void apply_warnings(std::string_view list, WarningPolicy& policy) {
  for (const std::string_view word : comma_separated(list.empty() ? "all" : list)) {
    if (policy.apply(word)) continue;
    std::vector<std::string_view> names;
    names.reserve(warning_count);
    for (std::size_t i = 0; i < warning_count; ++i)
      names.push_back(warning_name(static_cast<Warning>(i)));
    throw UsageError(
        fmt::format("unknown warning category '{}'{}", word, did_you_mean(word, names)));
  }
}

ColorChoice parse_color(std::string_view word) {
  if (word.empty()) return ColorChoice::always;
  word = choose("--color", word, {"always", "yes", "never", "no", "auto", "tty"});
  if (word == "auto" || word == "tty") return ColorChoice::automatic;
  return word == "always" || word == "yes" ? ColorChoice::always : ColorChoice::never;
}

}  // namespace seuyacc
