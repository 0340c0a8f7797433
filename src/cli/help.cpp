#include "help.hpp"

#include <fmt/format.h>

#include "seuyacc/support/version.hpp"

namespace seuyacc {

std::string_view help_text() {
  return R"(Usage: seuyacc [OPTION]... GRAMMAR
       seuyacc COMMAND [OPTION]... GRAMMAR

Write a C or C++ parser for a yacc or Bison grammar.

Commands, each with its own --help:
  show WHAT GRAMMAR            summary, grammar, sets, states, table, merges or classes
  parse GRAMMAR [INPUT]        run the grammar on input, with no compiler
  explain GRAMMAR              show why each conflict exists
  rewrite GRAMMAR              remove left recursion, empty rules and more
  sample GRAMMAR               print sentences of the language

Output files:
  -o, --output=FILE            write the parser to FILE (default: y.tab.c)
  -b, --file-prefix=PREFIX     name the files PREFIX.tab.c and so on
  -d                           also write a header
  -H, --header[=FILE]          the same, to FILE; also --defines[=FILE]
  -v, --verbose                also write a report of the automaton
  -r, --report=THINGS          the same, with itemsets, lookaheads, solved,
                                 counterexamples, all or none
      --report-file=FILE       write the report to FILE
  -g, --graph[=FILE]           also write the automaton for Graphviz
  -x, --xml[=FILE]             also write the report as XML
      --html[=FILE]            also write the report as one web page
  -M, --file-prefix-map=OLD=NEW
                               replace OLD by NEW in the paths written into files

The parser:
  -D, --define=NAME[=VALUE]    like %define NAME VALUE
  -F, --force-define=NAME[=VALUE]
                               the same, overriding the grammar
  -L, --language=LANGUAGE      c, or c++ for the parser class
  -S, --skeleton=NAME          yacc.c, or lalr1.cc for the parser class
  -p, --name-prefix=PREFIX     start external names with PREFIX, not yy
  -t, --debug                  compile in the traces
      --locations              track locations
  -k, --token-table            include the table of symbol names
  -l, --no-lines               write no #line directives
  -y, --yacc                   act as POSIX yacc: y.tab.c, and macros for tokens
      --main                   add a main function that parses a token file

Messages:
  -W, --warnings[=CATEGORIES]  conflicts-sr, conflicts-rr, counterexamples,
                                 dangling-alias, deprecated, empty-rule,
                                 midrule-values, precedence, yacc, other, all,
                                 none, no-CATEGORY, error, error=CATEGORY
      --color[=WHEN]           always, never or auto
  -f, --feature[=FEATURES]     caret, no-caret, or syntax-only to write no file

  -h, --help                   print this help
  -V, --version                print the version
      --print-datadir          print the program's folder; it needs no data files
)";
}

std::string version_text(Personality personality) {
  if (personality != Personality::bison) return fmt::format("seuyacc {}\n", seuyacc_version);
  return fmt::format(
      "bison (GNU Bison) {}\n"
      "This is seuyacc {}, not GNU Bison. The line above is for build tools that look for it.\n",
      bison_version, seuyacc_version);
}

}  // namespace seuyacc
