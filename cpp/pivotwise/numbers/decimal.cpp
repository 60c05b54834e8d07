#include "pivotwise/numbers/decimal.hpp"

#include <cmath>
#include <cstdlib>

namespace pivotwise {

Decimal round_to_digits(const Rational& value, int significant) {
  if (value.is_zero()) return {};
  Integer top = abs(numerator(value));
  Integer bottom = denominator(value);

  // Scale so that the quotient has a few digits too many. Whether the first dropped digit is 5 or
  // more then decides the rounding, because a tie goes the same way as anything above it.
  const double bits =
      static_cast<double>(bit_length(top)) - static_cast<double>(bit_length(bottom));
  int exponent = static_cast<int>(std::floor(bits * std::log10(2.0))) - significant - 2;
  (exponent < 0 ? top : bottom) *= power_of_ten(static_cast<std::size_t>(std::abs(exponent)));
  return round_to_digits(Decimal{top / bottom * value.sign(), exponent}, significant);
}

Decimal round_to_digits(const Decimal& value, int significant) {
  if (value.digits.is_zero()) return {};
  Integer digits = abs(value.digits);
  int exponent = value.exponent;
  const int surplus = static_cast<int>(to_text(digits).size()) - significant;
  if (surplus > 0) {
    digits = (digits / power_of_ten(static_cast<std::size_t>(surplus - 1)) + 5) / 10;
    exponent += surplus;
  }
  for (; integer_modulus(digits, 10U) == 0; ++exponent) digits /= 10;
  return {value.digits.sign() < 0 ? -digits : digits, exponent};
}

Rational to_rational(const Decimal& value) {
  return Rationals::scaled(value.digits, value.exponent);
}

std::string to_text(const Decimal& value) {
  constexpr int most_leading_zeros = 5;
  constexpr int most_trailing_zeros = 8;
  const std::string sign = value.digits.sign() < 0 ? "-" : "";
  std::string digits = to_text(abs(value.digits));
  const int point = static_cast<int>(digits.size()) + value.exponent;
  if (point < -most_leading_zeros || value.exponent > most_trailing_zeros) {
    if (digits.size() > 1) digits.insert(1, ".");
    return sign + digits + "e" + std::to_string(point - 1);
  }
  if (value.exponent >= 0) {
    return sign + digits + std::string(static_cast<std::size_t>(value.exponent), '0');
  }
  if (point > 0) return sign + digits.insert(static_cast<std::size_t>(point), ".");
  return sign + "0." + std::string(static_cast<std::size_t>(-point), '0') + digits;
}

std::string decimal_for_display(const Rational& value) {
  constexpr int most_exact_digits = 10;
  constexpr int rounded_digits = 4;
  if (denominator(value) == 1) return Rationals::text(value);
  const Decimal precise = round_to_digits(value, most_exact_digits);
  if (to_rational(precise) == value) return to_text(precise);
  // Digits before the point are kept: 12345.6 as "≈12350" would look like another number.
  const int whole_digits = static_cast<int>(to_text(abs(precise.digits)).size()) + precise.exponent;
  const bool keeps_whole = whole_digits >= rounded_digits && whole_digits < most_exact_digits;
  return "≈" + to_text(round_to_digits(value, keeps_whole ? whole_digits + 1 : rounded_digits));
}

std::string Rationals::decimal(const Rational& a) { return decimal_for_display(a); }

}  // namespace pivotwise
