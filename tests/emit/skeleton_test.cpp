#include "../../src/emit/skeleton.hpp"

#include <stdexcept>

#include <gtest/gtest.h>

#include "harness/grammars.hpp"

namespace seuyacc::testing {
namespace {

std::string expanded(std::string_view text) {
  const SourceText source("test.y", "");
  const Specification specification = yacc_specification("%% s: ;");
  const ParserPaths paths;
  const EmitInput input{source, specification, paths};
  Skeleton skeleton;
  skeleton.flag("yes", true);
  skeleton.hole("word", "$(word)");
  skeleton.lines("nothing", [](CodeWriter&) {});
  CodeWriter out(input, "out.c");
  skeleton.expand_text(text, out);
  return std::move(out).finish().text;
}

TEST(Skeleton, FillsHolesWithoutScanningThem) {
  EXPECT_EQ(expanded("a $(word) b\n$(nothing)\n//%- not emitted\nc\n"), "a $(word) b\nc\n");
}

TEST(Skeleton, NestsConditions) {
  EXPECT_EQ(expanded("//% if !yes\n//% if yes\na\n//% else\nb\n//% end\n//% else\nc\n//% end\n"),
            "c\n");
}

TEST(Skeleton, RejectsWhatItDoesNotKnow) {
  for (const char* text : {"$(other)\n", "//% if other\n//% end\n", "//% include other\n",
                           "//% loop\n", "//% if yes\n", "//% end\n"}) {
    EXPECT_THROW(expanded(text), std::logic_error) << text;
  }
}

}  // namespace
}  // namespace seuyacc::testing
