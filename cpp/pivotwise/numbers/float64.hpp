#pragma once

#include <cmath>
#include <string>

#include "pivotwise/numbers/rationals.hpp"

namespace pivotwise {

/// `fraction` · 2^`exponent`, with 0.5 ≤ |fraction| < 1, or both 0.
struct WideDouble {
  double fraction = 0;
  int exponent = 0;
};

/// IEEE double precision with the exponent kept apart, so that nothing overflows or underflows.
struct Float64 {
  using Value = WideDouble;

  /// The nearest value; a tie goes to the even one.
  static Value from(const Rational& a);
  static Value scaled(double a, int exponent = 0);
  static Rational exact(const Value& a);
  static double to_double(const Value& a) { return std::ldexp(a.fraction, a.exponent); }

  static Value zero() { return {}; }
  static Value one() { return scaled(1); }
  static Value negate(const Value& a) { return scaled(-a.fraction, a.exponent); }
  static Value add(const Value& a, const Value& b);
  static Value multiply(const Value& a, const Value& b) {
    return scaled(a.fraction * b.fraction, a.exponent + b.exponent);
  }
  static Value divide(const Value& a, const Value& b) {
    return scaled(a.fraction / b.fraction, a.exponent - b.exponent);
  }
  static bool is_zero(const Value& a) { return a.fraction == 0; }
  static bool is_unit(const Value& a) { return !is_zero(a); }
  static bool is_larger(const Value& a, const Value& b);
  static Effort effort(const Value& a) { return Rationals::effort(exact(a)); }
  /// Writes the fewest digits, from 15 up, that read back as the same value.
  static std::string text(const Value& a);
  static std::string decimal(const Value& a) { return text(a); }
};

static_assert(NumberSystem<Float64>);

}  // namespace pivotwise
