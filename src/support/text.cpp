#include "seuyacc/support/text.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include <fmt/format.h>

namespace seuyacc {
namespace {

using CodeRange = std::pair<char32_t, char32_t>;

constexpr std::array<CodeRange, 4> zero_width{
    {{0x0300, 0x036F}, {0x200B, 0x200F}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}}};
constexpr std::array<CodeRange, 9> double_width{{{0x1100, 0x115F},
                                                 {0x2E80, 0xA4CF},
                                                 {0xAC00, 0xD7A3},
                                                 {0xF900, 0xFAFF},
                                                 {0xFE30, 0xFE6F},
                                                 {0xFF00, 0xFF60},
                                                 {0xFFE0, 0xFFE6},
                                                 {0x1F300, 0x1FAFF},
                                                 {0x20000, 0x3FFFD}}};
constexpr std::array<CodeRange, 7> unusual_spaces{{{0x00A0, 0x00A0},
                                                   {0x2000, 0x200B},
                                                   {0x2028, 0x2029},
                                                   {0x202F, 0x202F},
                                                   {0x205F, 0x2060},
                                                   {0x3000, 0x3000},
                                                   {0xFEFF, 0xFEFF}}};

bool within(std::span<const CodeRange> ranges, char32_t code) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](CodeRange range) { return range.first <= code && code <= range.second; });
}

struct Lookalike {
  char32_t code;
  std::string_view name;
  std::string_view ascii;
};

constexpr std::array<Lookalike, 19> lookalikes{{
    {0x00AB, "LEFT-POINTING DOUBLE ANGLE QUOTATION MARK", "\""},
    {0x00B4, "ACUTE ACCENT", "'"},
    {0x00BB, "RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK", "\""},
    {0x00D7, "MULTIPLICATION SIGN", "*"},
    {0x2010, "HYPHEN", "-"},
    {0x2013, "EN DASH", "-"},
    {0x2014, "EM DASH", "-"},
    {0x2018, "LEFT SINGLE QUOTATION MARK", "'"},
    {0x2019, "RIGHT SINGLE QUOTATION MARK", "'"},
    {0x201A, "SINGLE LOW-9 QUOTATION MARK", "'"},
    {0x201C, "LEFT DOUBLE QUOTATION MARK", "\""},
    {0x201D, "RIGHT DOUBLE QUOTATION MARK", "\""},
    {0x201E, "DOUBLE LOW-9 QUOTATION MARK", "\""},
    {0x2026, "HORIZONTAL ELLIPSIS", "..."},
    {0x2032, "PRIME", "'"},
    {0x2212, "MINUS SIGN", "-"},
    {0x2223, "DIVIDES", "|"},
    {0x3001, "IDEOGRAPHIC COMMA", ","},
    {0x3002, "IDEOGRAPHIC FULL STOP", "."},
}};

/// The Unicode names of the ASCII punctuation, in code order.
constexpr std::string_view punctuation = R"(!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)";
constexpr std::array<std::string_view, punctuation.size()> punctuation_names{"EXCLAMATION MARK",
                                                                             "QUOTATION MARK",
                                                                             "NUMBER SIGN",
                                                                             "DOLLAR SIGN",
                                                                             "PERCENT SIGN",
                                                                             "AMPERSAND",
                                                                             "APOSTROPHE",
                                                                             "LEFT PARENTHESIS",
                                                                             "RIGHT PARENTHESIS",
                                                                             "ASTERISK",
                                                                             "PLUS SIGN",
                                                                             "COMMA",
                                                                             "HYPHEN-MINUS",
                                                                             "FULL STOP",
                                                                             "SOLIDUS",
                                                                             "COLON",
                                                                             "SEMICOLON",
                                                                             "LESS-THAN SIGN",
                                                                             "EQUALS SIGN",
                                                                             "GREATER-THAN SIGN",
                                                                             "QUESTION MARK",
                                                                             "COMMERCIAL AT",
                                                                             "LEFT SQUARE BRACKET",
                                                                             "REVERSE SOLIDUS",
                                                                             "RIGHT SQUARE BRACKET",
                                                                             "CIRCUMFLEX ACCENT",
                                                                             "LOW LINE",
                                                                             "GRAVE ACCENT",
                                                                             "LEFT CURLY BRACKET",
                                                                             "VERTICAL LINE",
                                                                             "RIGHT CURLY BRACKET",
                                                                             "TILDE"};

bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

/// Edit distance in which swapping two neighbours is one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

std::string shift_letters(std::string_view text, char from, char to) {
  std::string shifted(text);
  for (char& c : shifted) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return shifted;
}

}  // namespace

bool is_c_identifier(std::string_view text) {
  return !text.empty() && is_identifier_start(text.front()) &&
         std::all_of(text.begin(), text.end(), is_identifier_part);
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string to_upper(std::string_view text) { return shift_letters(text, 'a', 'A'); }
std::string to_lower(std::string_view text) { return shift_letters(text, 'A', 'a'); }

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1, true};
  const Character stray{lead, 1, false};
  if (lead < 0xC2 || lead > 0xF4) return stray;
  const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < size) return stray;
  char32_t code = lead & (0x7FU >> size);
  for (const char c : text.substr(1, size - 1)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80) return stray;
    code = (code << 6U) | (byte & 0x3FU);
  }
  const bool overlong = (size == 3 && code < 0x800) || (size == 4 && code < 0x10000);
  if (overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return stray;
  return {code, size, true};
}

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = 0xFFFD;
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
  while (trailing-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3FU));
}

bool is_valid_utf8(std::string_view text) {
  text.remove_prefix(static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_ascii) -
                                              text.begin()));
  while (!text.empty()) {
    const Character character = first_character(text);
    if (!character.valid) return false;
    text.remove_prefix(character.size);
  }
  return true;
}

std::string printable(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; }))
    return std::string(text);
  std::string shown;
  while (!text.empty()) {
    const Character character = first_character(text);
    const std::string_view bytes = text.substr(0, character.size);
    if (character.valid && !is_control(character.code) && (character.code | 1U) != 0xFFFF) {
      shown += bytes;
    } else {
      for (const char c : bytes) shown += fmt::format("\\{:03o}", static_cast<unsigned char>(c));
    }
    text.remove_prefix(character.size);
  }
  return shown;
}

std::size_t display_width(std::string_view text) {
  constexpr std::size_t tab_stop = 8;
  std::size_t width = 0;
  while (!text.empty()) {
    const Character character = first_character(text);
    if (character.code == '\t') {
      width += tab_stop - (width % tab_stop);
    } else if (character.size == 1 || !within(zero_width, character.code)) {
      width += character.size > 1 && within(double_width, character.code) ? 2U : 1U;
    }
    text.remove_prefix(character.size);
  }
  return width;
}

std::size_t unusual_space_size(std::string_view text) {
  if (text.empty()) return 0;
  // A stray A0 byte is the no-break space of Latin-1.
  const Character character = first_character(text);
  return within(unusual_spaces, character.code) ? character.size : 0;
}

std::size_t space_size(std::string_view text) {
  if (text.empty() || !is_ascii(text.front())) return unusual_space_size(text);
  return is_space(text.front()) ? 1 : 0;
}

std::size_t letter_size(std::string_view text) {
  constexpr std::array<CodeRange, 7> marks{{{0x0080, 0x00BF},
                                            {0x00D7, 0x00D7},
                                            {0x00F7, 0x00F7},
                                            {0x2000, 0x206F},
                                            {0x20A0, 0x303F},
                                            {0xFE00, 0xFFFF},
                                            {0x1F000, 0x1FAFF}}};
  if (text.empty()) return 0;
  if (is_ascii(text.front())) return is_identifier_part(text.front()) ? 1 : 0;
  const Character character = first_character(text);
  return character.valid && !within(marks, character.code) ? character.size : 0;
}

bool resembles_ascii(std::string_view text) {
  const Character character = first_character(text);
  const auto is_it = [&](const Lookalike& lookalike) { return lookalike.code == character.code; };
  return character.valid && ((character.code >= 0xFF01 && character.code <= 0xFF5E) ||
                             std::any_of(lookalikes.begin(), lookalikes.end(), is_it));
}

std::string describe_character(std::string_view text) {
  const Character character = first_character(text);
  const auto code = static_cast<unsigned>(character.code);
  if (!character.valid) {
    const bool is_quote = code >= 0x91 && code <= 0x94;
    return fmt::format("byte 0x{:02X}, {}", code,
                       is_quote ? "a typographic quote in Windows-1252; write a plain quote instead"
                                : "which is not UTF-8");
  }
  if (is_control(code)) return fmt::format("U+{:04X}, a control character", code);
  const std::string_view shown = text.substr(0, character.size);
  if (character.size == 1) return fmt::format("'{}'", shown);
  if (code >= 0xFF01 && code <= 0xFF5E) {
    const auto ascii = static_cast<char>(code - 0xFF01 + '!');
    const std::size_t at = punctuation.find(ascii);
    return fmt::format("U+{:04X} FULLWIDTH {} ({}); write {} instead", code,
                       at == std::string_view::npos ? "FORM" : punctuation_names[at], shown, ascii);
  }
  for (const Lookalike& lookalike : lookalikes) {
    if (lookalike.code == code) {
      return fmt::format("U+{:04X} {} ({}); write {} instead", code, lookalike.name, shown,
                         lookalike.ascii);
    }
  }
  return fmt::format("U+{:04X} ({})", code, printable(shown));
}

std::optional<std::string_view> closest_spelling(std::string_view word,
                                                 std::span<const std::string_view> candidates) {
  constexpr std::size_t longest_word = 100;
  if (word.size() > longest_word) return std::nullopt;
  const std::string folded = to_lower(word);
  std::optional<std::string_view> best;
  std::size_t bound = (word.size() / 3) + 1;
  for (const std::string_view candidate : candidates) {
    const auto [shorter, longer] = std::minmax({word.size(), candidate.size()});
    if (candidate == word || longer - shorter >= bound) continue;
    const std::size_t distance = edit_distance(folded, to_lower(candidate));
    if (distance < bound) {
      bound = distance;
      best = candidate;
    }
  }
  return best;
}

std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates) {
  const auto best = closest_spelling(word, candidates);
  return best ? fmt::format("; did you mean '{}'?", *best) : "";
}

}  // namespace seuyacc
