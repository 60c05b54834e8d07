#pragma once

#include <string>

#include "pivotwise/numbers/rationals.hpp"

namespace pivotwise {

/// The number `digits` · 10^`exponent`, with no trailing zero in `digits`.
struct Decimal {
  Integer digits;
  int exponent = 0;

  friend bool operator==(const Decimal&, const Decimal&) = default;
};

/// Rounds to `significant` digits: to nearest, and ties away from zero.
Decimal round_to_digits(const Rational& value, int significant);

/// Rounds a decimal in the same way. Its `digits` may end in zeros.
Decimal round_to_digits(const Decimal& value, int significant);

Rational to_rational(const Decimal& value);

/// "0.025" or "1500", and "2.5e-9" where that would take many zeros.
std::string to_text(const Decimal& value);

/// All the digits of a whole number or a short decimal; otherwise "≈" and the first few.
std::string decimal_for_display(const Rational& value);

}  // namespace pivotwise
