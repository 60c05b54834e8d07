#pragma once

#include <string>

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/practice/algebra/algebra.hpp"

// Arithmetic as text, for the messages that show an answer to be wrong.
namespace pivotwise {

/// "2·3 + (-1)·4 = 2". The sum goes as far as `b` does, and leaves out the zeros of `a`.
inline std::string worked_dot(const Algebra& algebra, const Row& a, const Row& b) {
  const auto factor = [&](const AnyValue& value) {
    const std::string text = algebra.numbers.text(value);
    return is_digits(text) ? text : '(' + text + ')';
  };
  std::string sum;
  for (std::size_t j = 0; j < b.size(); ++j) {
    if (!algebra.is_zero(a[j]))
      sum += (sum.empty() ? "" : " + ") + factor(a[j]) + "·" + factor(b[j]);
  }
  return (sum.empty() ? "" : sum + " = ") + algebra.numbers.text(algebra.dot(a, b));
}

/// "(2, 3, -1)"
inline std::string as_point(const Algebra& algebra, const Row& values) {
  std::string text;
  for (const AnyValue& value : values)
    text += (text.empty() ? "(" : ", ") + algebra.numbers.text(value);
  return text + ')';
}

}  // namespace pivotwise
