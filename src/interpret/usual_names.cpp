#include "usual_names.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

// Each list has words with a space on both sides, the likeliest first.
constexpr std::string_view name_words = " identifier ident id name variable var symbol word ";
constexpr std::string_view integer_words =
    " number num constant integer_literal int_literal intlit int_lit iconst i_constant "
    "int_const intconst integer_constant intnum numeral numeric digits ";
constexpr std::string_view real_words =
    " float_literal real_literal floatlit float_lit fconst f_constant float_const floatconst "
    "floatnum realnum ";
constexpr std::string_view string_words =
    " string_literal stringlit string_lit strlit sconst string_const str_const string_constant ";
constexpr std::string_view character_words =
    " char_literal charlit char_lit char_const character_constant constant ";
// These may be keywords too.
constexpr std::string_view weak_integer_words = " integer int digit const ";
constexpr std::string_view weak_real_words = " real float double ";
constexpr std::string_view weak_string_words = " string str ";

struct Spelled {
  std::string_view names;
  std::string_view spellings;
};

constexpr auto spelled = std::to_array<Spelled>({
    {" plus ", "+"},
    {" minus ", "-"},
    {" times star mul mult multiply asterisk ", "*"},
    {" divide slash ", "/"},
    {" percent ", "%"},
    {" add ", "+ add"},
    {" sub ", "- sub"},
    {" div ", "/ div"},
    {" mod ", "% mod"},
    {" pow power caret ", "^ **"},
    {" lparen lpar lp left_paren open_paren ", "("},
    {" rparen rpar rp right_paren close_paren ", ")"},
    {" lbracket lbrack lb left_bracket ", "["},
    {" rbracket rbrack rb right_bracket ", "]"},
    {" lbrace lcurly lc left_brace ", "{"},
    {" rbrace rcurly rc right_brace ", "}"},
    {" comma ", ","},
    {" semicolon semi ", ";"},
    {" colon ", ":"},
    {" dot period ", "."},
    {" question ", "?"},
    {" ellipsis ", "..."},
    {" assign assignop becomes ", "= :="},
    {" eq eqeq equal equals ", "== ="},
    {" ne neq not_equal not_equals ", "!= <>"},
    {" lt less ", "<"},
    {" gt greater ", ">"},
    {" le leq less_equal less_equals ", "<="},
    {" ge geq greater_equal greater_equals ", ">="},
    {" and_op andand ", "&&"},
    {" or_op oror ", "||"},
    {" and ", "and &&"},
    {" or ", "or ||"},
    {" not ", "not !"},
    {" inc incr ", "++"},
    {" dec decr ", "-- dec"},
    {" ptr_op arrow ", "->"},
    {" left_op shl lshift ", "<<"},
    {" right_op shr rshift ", ">>"},
    {" add_assign ", "+="},
    {" sub_assign ", "-="},
    {" mul_assign ", "*="},
    {" div_assign ", "/="},
    {" mod_assign ", "%="},
    {" and_assign ", "&="},
    {" or_assign ", "|="},
    {" xor_assign ", "^="},
    {" left_assign ", "<<="},
    {" right_assign ", ">>="},
    {" newline eol nl ", "\n"},
    {" bool ", "bool _Bool"},
    {" complex ", "complex _Complex"},
    {" imaginary ", "imaginary _Imaginary"},
});

std::size_t rank_in(std::string_view words, const std::string& word) {
  return word.find(' ') == std::string::npos ? words.find(' ' + word + ' ') : std::string::npos;
}

bool is_in(std::string_view words, const std::string& word) {
  return rank_in(words, word) != std::string::npos;
}

/// In lower case, without the marks of `T_IF`, `tIF` and `IF_KW`.
std::string stem_of(const std::string& name) {
  const bool has_letter_prefix =
      name.size() > 2 && (name[0] == 't' || name[0] == 'k') && name[1] >= 'A' && name[1] <= 'Z';
  std::string stem = to_lower(name.substr(has_letter_prefix ? 1 : 0));
  constexpr std::string_view affixes = " t tk tok token k kw keyword op p sym ";
  if (const std::size_t at = stem.find('_');
      at != std::string::npos && is_in(affixes, stem.substr(0, at))) {
    stem.erase(0, at + 1);
  }
  if (const std::size_t at = stem.rfind('_');
      at != std::string::npos && is_in(affixes, stem.substr(at + 1))) {
    stem.resize(at);
  }
  return stem;
}

SymbolId best_token(const Grammar& grammar, std::string_view words) {
  SymbolId best;
  std::size_t best_rank = std::string::npos;
  for (const SymbolId token : grammar.tokens()) {
    std::string alias = to_lower(grammar[token].literal.value_or(""));
    std::replace(alias.begin(), alias.end(), ' ', '_');
    const std::size_t rank =
        std::min(rank_in(words, stem_of(grammar[token].identifier)), rank_in(words, alias));
    if (rank < best_rank) {
      best_rank = rank;
      best = token;
    }
  }
  return best;
}

}  // namespace

TokenClasses usual_classes(const Grammar& grammar) {
  TokenClasses classes{best_token(grammar, name_words), best_token(grammar, integer_words),
                       best_token(grammar, real_words), best_token(grammar, string_words),
                       best_token(grammar, character_words)};
  if (!classes.integer.valid()) {
    classes.integer = best_token(grammar, weak_integer_words);
    if (!classes.real.valid()) classes.real = best_token(grammar, weak_real_words);
  }
  if (!classes.string.valid()) classes.string = best_token(grammar, weak_string_words);
  if (!classes.integer.valid()) classes.integer = classes.real;
  if (!classes.real.valid()) classes.real = classes.integer;
  if (!classes.character.valid()) classes.character = classes.string;
  return classes;
}

std::vector<std::string> usual_spellings(const std::string& identifier) {
  const std::array names{to_lower(identifier), stem_of(identifier)};
  for (const std::string_view words : {integer_words, real_words, string_words, character_words}) {
    if (is_in(words, names[1])) return {};
  }
  for (const std::string& name : names) {
    for (const auto& [known, spellings] : spelled) {
      if (!is_in(known, name)) continue;
      const std::size_t space = std::min(spellings.find(' '), spellings.size());
      std::vector found{std::string(spellings.substr(0, space))};
      if (space < spellings.size()) found.emplace_back(spellings.substr(space + 1));
      return found;
    }
  }
  return {names[1], to_upper(names[1])};
}

}  // namespace seuyacc
