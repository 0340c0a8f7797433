#include "settings_reader.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"
#include "seuyacc/support/version.hpp"
#include "variables.hpp"

namespace seuyacc {
namespace {

using Version = std::array<unsigned, 3>;

/// "3", "3.2" and "3.7.1-beta" are all versions.
std::optional<Version> parse_version(std::string_view text) {
  Version version{};
  const char* at = text.data();
  const char* end = at + text.size();
  for (unsigned& part : version) {
    const auto [next, error] = std::from_chars(at, end, part);
    if (error != std::errc()) return std::nullopt;
    if (next == end || *next != '.') break;
    at = next + 1;
  }
  return version;
}

std::optional<Declared<std::string>> option_or(
    const std::optional<std::string>& option,
    const std::optional<Declared<std::string>>& directive) {
  return option ? Declared<std::string>{*option, Span()} : directive;
}

class SettingsReader {
 public:
  SettingsReader(const Directives& directives, const ReaderOptions& options,
                 Diagnostics& diagnostics)
      : directives_(directives),
        options_(options),
        diagnostics_(diagnostics),
        variables_(directives.definitions, options.definitions, diagnostics) {}

  Settings read(bool uses_locations) && {
    read_lr();
    if (options_.grammar_only) return std::move(settings_);
    if (!read_language()) return std::move(settings_);
    read_switches(uses_locations);
    read_versions();
    read_values();
    read_names();
    read_parser();
    if (is_class()) {
      read_class();
    } else {
      read_c_interface();
    }
    check_combinations();
    variables_.reject_unknown();
    return std::move(settings_);
  }

 private:
  [[nodiscard]] bool is_class() const { return settings_.language == Language::cxx; }

  void read_lr() {
    using enum LrMethod;
    using enum DefaultReductions;
    LrSettings& lr = settings_.lr;
    lr.method = variables_.keyword(
        "lr.type", {{"lalr", lalr}, {"ielr", ielr}, {"canonical-lr", canonical}, {"lr(0)", lr0}},
        lalr);
    if (variables_.keyword("lr.lookaheads", {{"relations", false}, {"merge", true}}, false)) {
      if (lr.method != lalr) variables_.reject("lr.lookaheads", "merge needs lr.type lalr");
      lr.method = lalr_by_merging;
    }
    lr.default_reductions =
        variables_.keyword("lr.default-reduction",
                           {{"most", most}, {"consistent", consistent}, {"accepting", accepting}},
                           lr.method == canonical ? accepting : most);
    lr.keep_unreachable_states = variables_.boolean("lr.keep-unreachable-state").value_or(false);
  }

  /// False if the kind of parser is one that we do not make.
  bool read_language() {
    bool supported = true;
    const auto refuse = [&](Span span, std::string message) {
      diagnostics_.error(span, std::move(message));
      supported = false;
    };
    constexpr std::string_view glr_advice =
        "use Bison, or remove the conflicts: try '%define lr.type ielr' and 'seuyacc explain'";
    if (!directives_.glr_only.empty()) {
      const auto& [name, span] = directives_.glr_only.front();
      refuse(span,
             fmt::format("{} is for GLR parsers, which are not supported; {}", name, glr_advice));
    }
    if (const auto language = option_or(options_.language, directives_.language)) {
      const std::string name = to_lower(language->value);
      if (name == "c++") settings_.language = Language::cxx;
      if (name != "c" && name != "c++") {
        refuse(language->span,
               fmt::format(
                   "the language '{}' is not supported, only C and C++; use Bison for Java and D",
                   printable(language->value)));
      }
    }
    if (const auto skeleton = option_or(options_.skeleton, directives_.skeleton)) {
      const std::string name = printable(skeleton->value);
      settings_.language = name == "lalr1.cc" ? Language::cxx : Language::c;
      if (name.starts_with("glr")) {
        refuse(skeleton->span,
               fmt::format("{} is for GLR parsers, which are not supported; {}", name, glr_advice));
      } else if (name == "lalr1.java" || name == "lalr1.d") {
        refuse(skeleton->span, fmt::format("{} is not supported; use Bison for Java and D", name));
      } else if (name != "lalr1.cc" && name != "yacc.c") {
        refuse(skeleton->span, fmt::format("m4 skeletons such as '{}' are not supported; use "
                                           "\"yacc.c\" or \"lalr1.cc\", or use Bison",
                                           name));
      }
    }
    return supported;
  }

  void read_switches(bool uses_locations) {
    settings_.locations = variables_.boolean("locations").value_or(false) || uses_locations ||
                          directives_.locations || options_.locations;
    settings_.trace =
        variables_.boolean("parse.trace").value_or(directives_.debug || options_.debug);
    settings_.line_directives = !directives_.no_lines && !options_.no_lines;
    settings_.token_table = directives_.token_table || options_.token_table;
    settings_.yacc = directives_.yacc || options_.yacc;
    settings_.main = options_.main;
    settings_.parse_parameters = directives_.parse_parameters;
    settings_.lex_parameters = directives_.lex_parameters;

    const FileSettings& written = directives_.files;
    const FileSettings& asked = options_.files;
    settings_.files = {directive_or("%output", written.parser, asked.parser),
                       directive_or("%header", written.header, asked.header),
                       directive_or("%file-prefix", written.prefix, asked.prefix),
                       written.verbose || asked.verbose};
  }

  /// For names the file wins over the command line, as in Bison. An empty name gives way.
  std::optional<std::string> directive_or(std::string_view directive,
                                          const std::optional<std::string>& written,
                                          const std::optional<std::string>& asked) {
    if (!written || (written->empty() && asked)) return asked;
    if (asked && !asked->empty() && asked != written) {
      diagnostics_.warn(Warning::other, Span(),
                        fmt::format(R"({} "{}" overrides "{}" from the command line)", directive,
                                    printable(*written), printable(*asked)));
    }
    return written;
  }

  void read_versions() {
    for (const auto& [text, span] : directives_.required_versions) {
      const std::optional<Version> version = parse_version(text);
      if (!version) {
        diagnostics_.error(span, fmt::format("'{}' is not a version number", printable(text)));
      } else if (version > parse_version(bison_version)) {
        diagnostics_.error(span,
                           fmt::format("the grammar needs Bison {}, but seuyacc matches Bison {}",
                                       printable(text), bison_version));
      } else if (*version >= Version{3, 2, 0}) {
        settings_.parser_class.has_legacy_files = false;
      }
    }
  }

  void read_values() {
    using enum ValueKind;
    const Definition* type = variables_.find("api.value.type");
    if (type != nullptr && type->form != Definition::Form::keyword &&
        (type->form == Definition::Form::code ||
         (type->value != "variant" && type->value != "union"))) {
      settings_.value_kind = user_type;
      settings_.value_type = type->value;
    } else {
      settings_.value_kind = variables_.keyword(
          "api.value.type",
          {{"union-directive", union_directive}, {"union", union_of_types}, {"variant", variant}},
          directives_.union_span.valid() ? union_directive : unspecified);
    }
    if (directives_.union_span.valid() != (settings_.value_kind == union_directive)) {
      variables_.reject("api.value.type", directives_.union_span.valid()
                                              ? "and %union cannot be used together"
                                              : "union-directive needs a %union");
    }
    if (settings_.value_kind == variant && !is_class()) {
      variables_.reject("api.value.type", "variant needs the C++ class; add %language \"c++\"");
    }
    if (const Definition* name = variables_.find("api.value.union.name")) {
      settings_.union_name = name->value;
    }
    settings_.location_type = variables_.code("api.location.type");
  }

  std::string identifier_prefix(std::string_view variable, std::string otherwise) {
    std::string prefix = variables_.code(variable).value_or(std::move(otherwise));
    if (!is_c_identifier(prefix + "_"))
      variables_.reject(variable, "must be able to start an identifier");
    return prefix;
  }

  void read_names() {
    settings_.api_prefix = settings_.name_prefix = identifier_prefix("api.prefix", "yy");
    const auto& written = directives_.name_prefix;
    const auto prefix =
        directive_or("%name-prefix", written ? std::optional(written->value) : std::nullopt,
                     options_.name_prefix);
    if (prefix) settings_.name_prefix = *prefix;
    if (prefix && !is_class() && !is_c_identifier(*prefix + "_")) {
      diagnostics_.error(
          written ? written->span : Span(),
          fmt::format("the prefix '{}' cannot start an identifier", printable(*prefix)));
    }
    settings_.token_prefix = identifier_prefix("api.token.prefix", "");
    settings_.symbol_prefix =
        identifier_prefix("api.symbol.prefix", is_class() ? "S_" : "YYSYMBOL_");
    settings_.raw_tokens = variables_.boolean("api.token.raw").value_or(false);
    if (const Definition* include = variables_.find("api.header.include")) {
      settings_.header_include = included_name(*include);
    }
  }

  static std::string included_name(const Definition& definition) {
    const bool needs_quotes = definition.form == Definition::Form::string &&
                              !definition.value.empty() &&
                              definition.value.find_first_of("<\"") != 0;
    return needs_quotes ? fmt::format("\"{}\"", definition.value) : definition.value;
  }

  void read_parser() {
    using enum ErrorMessages;
    using enum Backend;
    settings_.error_messages = variables_.keyword(
        "parse.error",
        {{"simple", simple}, {"verbose", verbose}, {"detailed", detailed}, {"custom", custom}},
        simple);
    settings_.lac = variables_.keyword("parse.lac", {{"none", false}, {"full", true}}, false);
    for (const char* name : {"parse.lac.es-capacity-initial", "parse.lac.memory-trace"}) {
      if (const Definition* definition = variables_.find(name)) {
        diagnostics_.warn(Warning::other, definition->span,
                          fmt::format("{} has no effect in seuyacc", name));
      }
    }
    settings_.backend = variables_.keyword(
        "parse.backend", {{"tables", tables}, {"direct", direct}, {"descent", descent}}, tables);
    settings_.assertions = variables_.boolean("parse.assert").value_or(false);
    settings_.repair = variables_.boolean("parse.repair").value_or(false);
    settings_.tree = variables_.boolean("parse.tree").value_or(false) || settings_.main;
  }

  void read_c_interface() {
    using enum Purity;
    using enum PushPull;
    settings_.purity = variables_.keyword(
        "api.pure", {{"false", impure}, {"true", partial}, {"", partial}, {"full", full}},
        directives_.pure_parser ? partial : impure);
    settings_.push_pull =
        variables_.keyword("api.push-pull", {{"pull", pull}, {"push", push}, {"both", both}}, pull);
    for (const char* name : {"api.namespace", "api.parser.class", "api.filename.type",
                             "api.location.file", "api.location.include", "api.token.constructor",
                             "api.value.automove", "define_location_comparison"}) {
      variables_.reject(name, "is only for the C++ class; add %language \"c++\"");
    }
  }

  void read_class() {
    ClassSettings& parser = settings_.parser_class;
    parser.name_space = variables_.code("api.namespace").value_or(settings_.name_prefix);
    parser.name = variables_.code("api.parser.class").value_or(parser.name);
    if (!is_c_identifier(parser.name))
      variables_.reject("api.parser.class", "must be an identifier");
    parser.filename_type = variables_.code("api.filename.type").value_or(parser.filename_type);
    parser.compares_locations = variables_.boolean("define_location_comparison")
                                    .value_or(parser.filename_type.ends_with("std::string"));
    if (const Definition* file = variables_.find("api.location.file")) {
      parser.has_location_file = file->form != Definition::Form::keyword || file->value != "none";
      if (parser.has_location_file) parser.location_file = file->value;
    }
    if (const Definition* include = variables_.find("api.location.include")) {
      parser.location_include = included_name(*include);
    }
    parser.token_constructor = variables_.boolean("api.token.constructor").value_or(false);
    parser.automove = variables_.boolean("api.value.automove").value_or(false);
    if (parser.token_constructor && settings_.value_kind != ValueKind::variant) {
      variables_.reject("api.token.constructor", "needs '%define api.value.type variant'");
    }
    variables_.reject("api.pure", "is only for C; the C++ class is always pure");
    if (variables_.keyword("api.push-pull", {{"pull", false}, {"push", true}, {"both", true}},
                           false)) {
      variables_.reject("api.push-pull", "is only for C; the C++ class is a pull parser");
    }
  }

  void check_combinations() {
    if (settings_.push_pull != PushPull::pull) {
      if (settings_.backend != Backend::tables) {
        variables_.reject("parse.backend", "must be tables for a push parser");
      }
      if (settings_.repair) {
        variables_.reject("parse.repair", "reads ahead, which a push parser cannot do");
      }
    }
    if (settings_.repair && settings_.backend != Backend::tables) {
      variables_.reject("parse.repair", "needs '%define parse.backend tables'");
    }
    if (settings_.tree && settings_.repair) {
      variables_.reject("parse.repair", "cannot be used with parse.tree or --main");
    }
    if (settings_.tree && settings_.backend == Backend::direct) {
      variables_.reject("parse.backend", "direct cannot be used with parse.tree or --main");
    }
    if (settings_.backend == Backend::descent) {
      if (is_class()) variables_.reject("parse.backend", "descent is only for the C interface");
      for (const char* name :
           {"lr.type", "lr.lookaheads", "lr.default-reduction", "lr.keep-unreachable-state"}) {
        variables_.reject(name, "has no meaning for a recursive-descent parser");
      }
    }
    if (directives_.repair_span.valid() && !settings_.repair) {
      diagnostics_.warn(Warning::other, directives_.repair_span,
                        "this has no effect without '%define parse.repair'");
    }
  }

  const Directives& directives_;
  const ReaderOptions& options_;
  Diagnostics& diagnostics_;
  Variables variables_;
  Settings settings_;
};

}  // namespace

Settings read_settings(const Directives& directives, const ReaderOptions& options,
                       bool uses_locations, Diagnostics& diagnostics) {
  return SettingsReader(directives, options, diagnostics).read(uses_locations);
}

}  // namespace seuyacc
