#include "seuyacc/emit/parser_files.hpp"

#include <filesystem>

#include "bindings.hpp"

namespace seuyacc {
namespace {

namespace fs = std::filesystem;

OutputFile expand(const Skeleton& skeleton, std::string_view file, const EmitInput& input,
                  std::string path) {
  CodeWriter out(input, std::move(path));
  skeleton.expand(file, out);
  return std::move(out).finish();
}

/// An #include has no escapes, so a name with a double quote needs the other brackets.
std::string include_name(const std::string& name) {
  return name.find('"') == std::string::npos ? '"' + name + '"' : '<' + name + '>';
}

std::vector<OutputFile> c_files(Skeleton& skeleton, const EmitInput& input) {
  bind_c_interface(skeleton, input);
  std::vector<OutputFile> files;
  files.push_back(expand(skeleton, "c_parser.c", input, input.paths.parser));
  if (input.paths.header)
    files.push_back(expand(skeleton, "c_header.h", input, *input.paths.header));
  return files;
}

std::vector<OutputFile> class_files(Skeleton& skeleton, const EmitInput& input) {
  const Settings& settings = input.specification.settings;
  const ClassSettings& parser = settings.parser_class;
  const std::optional<std::string>& header = input.paths.header;
  const auto beside_parser = [&](const std::string& name) {
    return fs::path(input.paths.folder) / name;
  };
  const std::string location_name = parser.location_file.value_or("location.hh");
  const bool has_location_file = settings.locations && !settings.location_type &&
                                 parser.has_location_file && (header || parser.location_file);
  // A parser that cannot name its header in quotes repeats it instead.
  const std::string header_name = fs::path(header.value_or("")).filename();
  const std::string header_include = settings.header_include.value_or(
      header_name.find_first_of("\"\n") == std::string::npos ? include_name(header_name) : "");

  bind_class_interface(skeleton, input);
  skeleton.flag("includes_header", header && !header_include.empty());
  skeleton.hole("header_include", header_include);
  skeleton.flag("has_location_file", has_location_file);
  skeleton.hole("location_include", parser.location_include.value_or(include_name(location_name)));
  skeleton.hole("location_guard", include_guard(settings, location_name));

  std::vector<OutputFile> files;
  files.push_back(expand(skeleton, "class_parser.cc", input, input.paths.parser));
  if (header) files.push_back(expand(skeleton, "class_header.hh", input, *header));
  if (has_location_file) {
    files.push_back(expand(skeleton, "location_file.hh", input, beside_parser(location_name)));
  }
  if (header && parser.has_legacy_files) {
    files.push_back(expand(skeleton, "legacy_stack.hh", input, beside_parser("stack.hh")));
    if (has_location_file) {
      files.push_back(expand(skeleton, "legacy_position.hh", input, beside_parser("position.hh")));
    }
  }
  return files;
}

Skeleton skeleton_for(const EmitInput& input) {
  Skeleton skeleton;
  bind_common(skeleton, input);
  bind_symbols(skeleton, input);
  bind_symbol_actions(skeleton, input);
  bind_repair(skeleton, input);
  bind_tree(skeleton, input);
  return skeleton;
}

}  // namespace

std::vector<OutputFile> emit_parser(const SourceText& source, const Specification& specification,
                                    const ParseTable& table, const ParserPaths& paths) {
  const EmitInput input{source, specification, paths};
  const PackedTable packed = pack(specification, table);
  Skeleton skeleton = skeleton_for(input);
  bind_tables(skeleton, input, table, packed);
  bind_reductions(skeleton, input, table, packed);
  return specification.settings.language == Language::cxx ? class_files(skeleton, input)
                                                          : c_files(skeleton, input);
}

std::vector<OutputFile> emit_descent_parser(const SourceText& source,
                                            const Specification& specification,
                                            const PredictTable& table, const ParserPaths& paths) {
  const EmitInput input{source, specification, paths};
  Skeleton skeleton = skeleton_for(input);
  bind_descent(skeleton, input, table);
  return c_files(skeleton, input);
}

}  // namespace seuyacc
