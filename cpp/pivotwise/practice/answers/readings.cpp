#include "pivotwise/practice/answers/readings.hpp"

#include <algorithm>

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

std::string without_modulus(std::string_view text) {
  std::string kept;
  for (std::size_t at = text.find("mod"); at < text.size(); at = text.find("mod")) {
    std::string_view before = trim(text.substr(0, at));
    const bool is_bracketed = take_last(before, "(");
    kept += before;
    text.remove_prefix(at);
    take_while(text, is_letter);
    take_while(text, [](char c) { return contains(" {", c); });
    take_while(text, is_digit);
    take(text, is_bracketed ? ")" : "}");
  }
  return kept += text;
}

/// Whether a value is over where `text` starts.
bool opens_comment(std::string_view text) {
  if (text.starts_with('(')) {
    const std::string inside = lowercase(text.substr(1, text.find(')') - 1));
    for (std::string_view words = inside; !words.empty();) {
      const std::string_view word = take_until(words, ' ');
      if (!word.starts_with('(') && word.size() > 1 && opens_comment(word)) return true;
    }
    return false;
  }
  if (text.starts_with("d.p") || text.starts_with("s.f") || text.starts_with("Ω") ||
      text.starts_with("€"))
    return true;
  const std::string_view word = take_while(text, is_letter);
  if (word.size() < 3)
    return is_listed(word, "by as in to dp sf m g l L A V N J W h kg cm mm km ml mA kN");
  return !is_listed(lowercase(word),
                    "sqrt plus minus over times divided mod modulo and span alpha beta gamma delta "
                    "lambda theta omega sigma");
}

std::string without_comments(std::string_view text) {
  std::string kept;
  bool has_value = false;
  while (!text.empty()) {
    const bool ends_value = !kept.empty() && !contains("=+-*/^(,; \n", kept.back());
    if (text.front() == ' ' && has_value && ends_value && opens_comment(trim(text))) {
      text.remove_prefix(std::min({find_outside(text, ",;\n"), text.find(" and "), text.size()}));
      if (!take(text, " and ")) continue;
      kept += ", ";
    }
    if (text.empty()) break;
    kept += text.front();
    has_value = !contains(",;\n", text.front()) &&
                (has_value || is_digit(text.front()) || text.front() == '=');
    text.remove_prefix(1);
  }
  return kept;
}

std::string without_thousands_commas(std::string text) {
  for (std::size_t at = text.find(','); at < text.size(); at = text.find(',', at + 1)) {
    std::string_view rest = std::string_view(text).substr(at + 1);
    if (at > 0 && is_digit(text[at - 1]) && take_while(rest, is_digit).size() == 3)
      text.erase(at, 1);
  }
  return text;
}

}  // namespace

std::vector<std::string> readings_of(std::string_view value, bool is_modular) {
  constexpr std::size_t longest = 5000;
  std::vector<std::string> readings{is_modular ? without_modulus(value) : std::string(value)};
  if (value.size() > longest) return readings;
  const auto add = [&](const std::string& other) {
    if (other != readings.back()) readings.push_back(other);
  };
  add(without_comments(readings.back()));
  add(without_thousands_commas(readings.back()));
  return readings;
}

}  // namespace pivotwise
