#include "pivotwise/numbers/rationals.hpp"

#include <algorithm>
#include <cstdlib>

namespace pivotwise {

Rational Rationals::fraction(const Integer& numerator, const Integer& denominator) {
  return {numerator, denominator};
}

Rational Rationals::scaled(const Integer& digits, int exponent) {
  if (exponent == 0) return digits;
  const Integer scale = power_of_ten(static_cast<std::size_t>(std::abs(exponent)));
  return exponent > 0 ? Rational(digits * scale) : fraction(digits, scale);
}

std::size_t Rationals::bits(const Rational& a) {
  return std::max(bit_length(numerator(a)), bit_length(denominator(a)));
}

Rational Rationals::negate(const Rational& a) { return -a; }
Rational Rationals::add(const Rational& a, const Rational& b) {
  if (denominator(a) == 1 && denominator(b) == 1) return numerator(a) + numerator(b);
  return a + b;
}
Rational Rationals::multiply(const Rational& a, const Rational& b) {
  if (denominator(a) == 1 && denominator(b) == 1) return numerator(a) * numerator(b);
  return a * b;
}
Rational Rationals::divide(const Rational& a, const Rational& b) { return a / b; }

bool Rationals::is_larger(const Rational& a, const Rational& b) {
  return abs(numerator(a)) * denominator(b) > abs(numerator(b)) * denominator(a);
}

// The effort of p/q is |p|·q for a small fraction. For a larger one it grows with the number of
// bits.
Effort Rationals::effort(const Rational& a) {
  constexpr std::size_t small_bits = 12;
  const Integer top = abs(numerator(a));
  const Integer bottom = denominator(a);
  const std::size_t bits = bit_length(top) + bit_length(bottom);
  if (bits <= small_bits) return static_cast<Effort>(top) * static_cast<Effort>(bottom);
  return static_cast<Effort>((1U << small_bits) + bits);
}

std::string Rationals::text(const Rational& a) {
  const Integer bottom = denominator(a);
  return bottom == 1 ? to_text(numerator(a)) : to_text(numerator(a)) + "/" + to_text(bottom);
}

}  // namespace pivotwise
