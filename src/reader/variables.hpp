#pragma once

#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar_file.hpp"
#include "seuyacc/reader/yacc_reader.hpp"

namespace seuyacc {

/// The %define variables of a run. Asking for a variable is what makes it known, so that none can
/// be set and then ignored.
class Variables {
 public:
  Variables(const std::vector<Definition>& from_file,
            const std::vector<CommandLineDefinition>& from_command_line, Diagnostics& diagnostics);

  /// Null if it is not set.
  const Definition* find(std::string_view name);
  std::optional<bool> boolean(std::string_view name);
  /// A value that is code, such as a type or a prefix.
  std::optional<std::string> code(std::string_view name);

  template <typename T>
  T keyword(std::string_view name, std::initializer_list<std::pair<std::string_view, T>> choices,
            T otherwise) {
    std::vector<std::string_view> words;
    for (const auto& choice : choices) words.push_back(choice.first);
    const std::optional<std::size_t> index = keyword_index(name, words);
    return index ? std::data(choices)[*index].second : otherwise;
  }

  /// Reports an error at the definition of `name`, if it has one.
  void reject(std::string_view name, std::string_view problem);
  /// Reports each variable that nothing asked for.
  void reject_unknown();

 private:
  void add(Definition definition, bool replaces);
  std::optional<std::size_t> keyword_index(std::string_view name,
                                           const std::vector<std::string_view>& words);

  Diagnostics& diagnostics_;
  std::map<std::string, Definition, std::less<>> definitions_;
  std::vector<std::string_view> known_;
};

}  // namespace seuyacc
