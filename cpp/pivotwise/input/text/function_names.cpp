#include "pivotwise/input/text/function_names.hpp"

#include <algorithm>
#include <array>

#include "pivotwise/input/text/characters.hpp"

namespace pivotwise {
namespace {

bool is_function(std::string_view letters) {
  constexpr std::array names{"sin", "cos", "tan",  "cot",  "sec",
                             "csc", "exp", "sinh", "cosh", "tanh"};
  return letters.size() > 2 &&
         std::find(names.begin(), names.end(), lowercase(letters)) != names.end();
}

}  // namespace

std::string take_function_name(std::string_view& text) {
  std::string_view rest = text;
  const bool is_wrapped = take(rest, "\\operatorname{");
  for (const char* prefix : {"\\", "np.", "numpy.", "math.", "sp.", "sympy."}) {
    if (take(rest, prefix)) break;
  }
  const std::string_view letters = take_while(rest, is_letter);
  if (!is_function(letters) || (is_wrapped && !take(rest, "}"))) return {};
  text = rest;
  return lowercase(letters);
}

bool is_product_with_function(std::string_view letters) {
  for (const std::size_t count : {1, 2}) {
    if (letters.size() > count && letters[count - 1] != 'a' &&
        letters.substr(count) == lowercase(letters.substr(count)) &&
        is_function(letters.substr(count)) && letters != "cosec" && letters != "ctan" &&
        !letters.starts_with("ar"))
      return true;
  }
  return false;
}

bool awaits_argument(std::string_view word) {
  for (const char* power : {"^2", "^{2}", "²", "^3", "^{3}", "³"}) take_last(word, power);
  std::size_t start = word.size();
  while (start > 0 && is_letter(word[start - 1])) --start;
  return is_function(word.substr(start)) || is_product_with_function(word.substr(start));
}

}  // namespace pivotwise
