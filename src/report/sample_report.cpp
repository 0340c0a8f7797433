#include "seuyacc/report/sample_report.hpp"

#include "seuyacc/support/text.hpp"
#include "workbench_json.hpp"

namespace seuyacc {
namespace {

std::string token_lines(const Grammar& grammar, const Tokenizer& tokenizer,
                        const Sentence& sentence) {
  std::string lines;
  std::size_t variant = 0;
  for (const SymbolId token : sentence) {
    if (token == end_token) continue;
    const Symbol& symbol = grammar[token];
    const std::string text = printable(trim(tokenizer.example(token, variant++)));
    lines += symbol.identifier.empty() ? symbol.name : symbol.identifier;
    lines += text.empty() ? "\n" : ' ' + text + '\n';
  }
  return lines;
}

}  // namespace

std::string sample_report(const Grammar& grammar, const Tokenizer& tokenizer,
                          const std::vector<Sentence>& sentences, Format format) {
  if (format == Format::json) return samples_json(grammar, tokenizer, sentences);
  std::string text;
  for (const Sentence& sentence : sentences) {
    if (format == Format::tokens) {
      text += (text.empty() ? "" : "\n") + token_lines(grammar, tokenizer, sentence);
    } else {
      const std::string line = tokenizer.join(sentence);
      text += line.ends_with('\n') ? line : line + '\n';
    }
    enforce(limits::report_bytes, text.size());
  }
  return text;
}

}  // namespace seuyacc
