#include "output_names.hpp"

#include <algorithm>
#include <filesystem>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

namespace fs = std::filesystem;

/// A parser's path in three parts, as in "dir/calc" + ".tab" + ".cc".
struct PathParts {
  std::string stem;
  std::string tab;
  std::string extension;
};

/// Turns ".yy" into ".cc", or ".CPP" into ".HPP". Gives `otherwise` if there is nothing to turn.
std::string turned(std::string extension, char from, char to, std::string otherwise) {
  if (to_lower(extension).find(from) != 1) return otherwise;
  constexpr char to_capital = 'A' - 'a';
  std::replace(extension.begin(), extension.end(), from, to);
  std::replace(extension.begin(), extension.end(), static_cast<char>(from + to_capital),
               static_cast<char>(to + to_capital));
  return extension;
}

PathParts split(const std::string& path) {
  PathParts parts{path, "", fs::path(path).extension()};
  parts.stem.resize(path.size() - parts.extension.size());
  if (parts.stem.ends_with(".tab") || parts.stem.ends_with("_tab")) {
    parts.tab = parts.stem.substr(parts.stem.size() - 4);
    parts.stem.resize(parts.stem.size() - 4);
  }
  return parts;
}

PathParts default_parts(const GenerateOptions& options, const Settings& settings) {
  const bool is_class = settings.language == Language::cxx;
  const bool like_yacc =
      settings.yacc || (options.personality == Personality::seuyacc && !is_class);
  const fs::path grammar = options.grammar == "-" ? "y" : options.grammar;
  std::string extension = is_class ? ".cc" : ".c";
  if (!like_yacc && grammar.extension() != ".y") {
    extension = turned(grammar.extension(), 'y', 'c', extension);
  }
  return {settings.files.prefix.value_or(like_yacc ? "y" : grammar.stem().string()), ".tab",
          extension};
}

bool is_stream(const std::string& path) {
  return path == "-" || path.starts_with("/dev/std") || path == "/dev/null" ||
         path.starts_with("/dev/fd/");
}

}  // namespace

OutputNames name_outputs(const GenerateOptions& options, const Settings& settings) {
  const FileSettings& files = settings.files;
  const PathParts parts = files.parser && !is_stream(*files.parser)
                              ? split(*files.parser)
                              : default_parts(options, settings);
  const auto named = [&](const std::optional<std::string>& asked, const std::string& suffix) {
    return asked && asked->empty() ? std::optional(parts.stem + suffix) : asked;
  };
  const std::string header_extension =
      turned(parts.extension, 'c', 'h', settings.language == Language::cxx ? ".hh" : ".h");

  OutputNames names;
  names.parser = {options.grammar, files.parser.value_or(parts.stem + parts.tab + parts.extension),
                  named(files.header, parts.tab + header_extension),
                  fs::path(parts.stem).parent_path(), options.prefix_map};
  if (files.verbose || !options.report_file.empty())
    names.report = named(options.report_file, ".output");
  names.graph = named(options.graph_file, ".gv");
  names.xml = named(options.xml_file, ".xml");
  names.html = named(options.html_file, ".html");
  return names;
}

}  // namespace seuyacc
