#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "code_writer.hpp"

namespace seuyacc {

/// Expands the files of skeletons/. They are C or C++ with four constructs:
///
///   $(name)                      a hole
///   //% if flag, //% if !flag    whole lines, with an optional //% else, up to //% end
///   //% include file
///   //%- text                    a comment that is not emitted
///
/// An unknown name throws std::logic_error. What fills a hole is never scanned.
class Skeleton {
 public:
  using Filler = std::function<void(CodeWriter&)>;

  void flag(std::string name, bool value) { flags_[std::move(name)] = value; }
  void hole(std::string name, std::string text);
  void hole(std::string name, std::size_t number) { hole(std::move(name), std::to_string(number)); }
  /// For a hole that is a line by itself. `filler` writes whole lines, or nothing.
  void lines(std::string name, Filler filler) { holes_[std::move(name)] = std::move(filler); }

  void expand(std::string_view file, CodeWriter& out) const;
  void expand_text(std::string_view text, CodeWriter& out) const;

 private:
  [[nodiscard]] bool test(std::string_view condition) const;
  void expand_line(std::string_view line, CodeWriter& out) const;

  std::map<std::string, bool, std::less<>> flags_;
  std::map<std::string, Filler, std::less<>> holes_;
};

}  // namespace seuyacc
