#pragma once

#include <string>
#include <vector>

#include "seuyacc/grammar/sentences.hpp"
#include "seuyacc/interpret/tokenizer.hpp"
#include "seuyacc/report/format.hpp"

namespace seuyacc {

/// As text with a line for each sentence, as JSON, or as token files with a blank line between.
std::string sample_report(const Grammar& grammar, const Tokenizer& tokenizer,
                          const std::vector<Sentence>& sentences, Format format);

}  // namespace seuyacc
