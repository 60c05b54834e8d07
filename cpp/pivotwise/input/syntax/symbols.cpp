#include "pivotwise/input/syntax/symbols.hpp"

#include <algorithm>
#include <tuple>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/syntax/literal.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/function_names.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

constexpr std::u32string_view greek_capitals = U"ΓΔΘΛΞΠΣΦΨΩ";

/// The letter that `name` spells: "lambda" gives λ, and "Lambda" Λ. "Pi" gives π, and "Alpha" gives
/// α, since its capital looks like a Latin one.
std::optional<char32_t> greek_letter_named(std::string_view name) {
  take(name, "var");
  if (name == "lamda") return U'λ';  // SymPy's spelling, since lambda is a word of Python.
  std::string_view names =
      "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
      "stigma sigma tau upsilon phi chi psi omega";
  for (char32_t letter = U'α'; !names.empty(); ++letter) {
    const std::string_view greek_name = take_until(names, ' ');
    const char32_t capital = letter - U'α' + U'Α';
    if (name == greek_name) return letter;
    if (lowercase(name) == greek_name && name.substr(1) == greek_name.substr(1)) {
      return letter == U'π' || greek_capitals.find(capital) == std::u32string_view::npos ? letter
                                                                                         : capital;
    }
  }
  return {};
}

/// Whether a run of letters is a product as people write one. "ad", "abc" and "xyz" are products,
/// and "no" and "cost" are words. Three or more letters have to ascend and lie close together.
bool is_product(std::string_view word) {
  if (word.size() <= 2)
    return !is_listed(lowercase(word), "ln lg tg sh th na no") && word != "Re" && word != "Im";
  const bool ascends =
      std::adjacent_find(word.begin(), word.end(), std::greater_equal<>()) == word.end();
  return ascends && word.back() - word.front() <= 4;
}

[[noreturn]] void refuse_function(std::string_view name) {
  throw Error("unsupported", say::UnsupportedFunction{.name = excerpt(name)});
}

std::optional<char32_t> take_letter(std::string_view& text) {
  std::string_view rest = text;
  const bool is_command = take(rest, "\\");
  const bool is_mathematica = is_command && take(rest, "[");
  const std::string_view word = take_while(rest, is_letter);
  const auto spelled_letter =
      word == "im" ? U'i'
                   : greek_letter_named(is_mathematica ? lowercase(word) : std::string(word));
  if (spelled_letter && (!is_mathematica || take(rest, "]"))) {
    text = rest;
    return spelled_letter;
  }
  if (!is_command && is_product_with_function(word)) return take_character(text);
  const std::string lower = lowercase(word);
  if (is_listed(lower, "log ln abs cbrt root surd arcsin arccos arctan asin acos atan coth") ||
      (!is_command && !is_product(word) && (rest.starts_with('(') || rest.starts_with('[')))) {
    refuse_function(word);
  }
  if (is_command || text.empty()) return {};
  if (!is_product(word)) {
    throw Error("syntax", say::WordForNumber{.text = excerpt(word)});
  }
  rest = text;
  char32_t c = take_character(rest);
  if (const std::size_t k = std::u32string_view(U"ϵϑϕϱ").find(c); k != std::u32string_view::npos)
    c = U"εθφρ"[k];
  if (word.empty() && !(c >= U'α' && c <= U'ω') &&
      greek_capitals.find(c) == std::u32string_view::npos)
    return {};
  text = rest;
  return c;
}

/// Removes an index written as _{11}, _11, 11 or ₁₁, and returns "_11". Returns "" if there is
/// none.
std::string take_index(std::string_view& text, const std::string& letter, Notes& notes) {
  const auto is_index_character = [](char c) { return is_digit(c) || is_letter(c); };
  std::string_view rest = text;
  std::string index;
  if (take(rest, "_{")) {
    index = take_while(rest, is_index_character);
    if (!take(rest, "}")) return "";
  } else if (take(rest, "_")) {
    index = take_while(rest, is_digit);
    if (index.empty()) index = take_while(rest, is_letter);
  } else if (index = take_while(rest, is_digit); !index.empty()) {
    notes.add("index", say::DigitReadAsIndex{.written = excerpt(letter + index),
                                             .meaning = excerpt(letter + "_" + index)});
  } else {
    index = take_subscripts(rest);
  }
  if (index.empty() || (!is_digits(index) && !std::all_of(index.begin(), index.end(), is_letter)))
    return "";
  text = rest;
  return "_" + index;
}

}  // namespace

std::optional<std::string> take_symbol(std::string_view& text, Notes& notes) {
  if (take(text, "%i")) return "i";
  const auto letter = take_letter(text);
  if (!letter) return {};
  std::string name;
  append_character(name, *letter);
  name += take_index(text, name, notes);
  // k(k+1) is a product, but nobody writes one as f(t).
  std::string_view rest = text;
  if (take(rest, "(") && !take_name(rest).empty() && rest.starts_with(')')) refuse_function(name);
  return name;
}

bool may_be_imaginary(std::string_view symbol) { return is_listed(symbol, "i j I"); }

std::vector<std::string> parameters_among(std::vector<std::string> symbols, Notes& notes) {
  const auto has = [&](const char* name) {
    return std::find(symbols.begin(), symbols.end(), name) != symbols.end();
  };
  // i and j are the imaginary unit in "i j; 1 2", and parameters in "g h; i 2" and "i j; k 2".
  const bool has_alphabet_neighbours =
      (has("g") && has("h")) || (has("G") && has("H")) || (has("i") && has("j") && has("k"));
  if (!has_alphabet_neighbours) {
    if (has("j") || has("I")) notes.add("unit", say::ImaginaryLetters{});
    std::erase_if(symbols, may_be_imaginary);
  } else if (std::any_of(symbols.begin(), symbols.end(), may_be_imaginary)) {
    notes.add("unit", say::ImaginaryAsParameters{});
  }
  // A lone e may be meant as Euler's number, so it gets a note. Beside d it is just the next
  // letter.
  if (has("π") || (has("e") && !has("d"))) notes.add("constants", say::ConstantsAsParameters{});
  if (std::any_of(symbols.begin(), symbols.end(),
                  [](const std::string& name) { return name[0] == 'x' || name[0] == 'y'; })) {
    notes.add("x-and-y", say::ParametersLikeLabels{});
  }
  const auto sort_key = [](std::string_view name) {
    const std::string_view letter = take_until(name, '_');
    return std::tuple(letter, name.size(), name);
  };
  for (auto next = symbols.begin(); next != symbols.end(); ++next) {
    std::iter_swap(next, std::min_element(next, symbols.end(), [&](const auto& a, const auto& b) {
                     return sort_key(a) < sort_key(b);
                   }));
  }
  return symbols;
}

}  // namespace pivotwise
