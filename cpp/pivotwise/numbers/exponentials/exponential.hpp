#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "pivotwise/numbers/polynomials/polynomial.hpp"

// sin, cos and exp are all made of exponentials such as e^t and e^(i·t). No polynomial relates
// those to each other or to t, so each can be one more variable of a rational function. Then
// sin² t + cos² t is 1 by plain arithmetic, and every zero is recognised.
namespace pivotwise {

/// A variable that stands for exp(`unit` · √`radicand` · `monomial`).
struct Exponential {
  /// A product of parameters, such as "t", "t*ω" or "t/τ". It is empty in a constant.
  std::string monomial;
  /// 1 for e^t, and −1 for e^(i·t).
  Integer radicand;
  Rational unit;
  /// The parameters of `monomial`, counted from 1.
  std::vector<std::size_t> parameters;

  [[nodiscard]] bool is_angle() const { return radicand < 0; }
};

/// `top` ÷ `bottom` in sin, cos and exp: the shortest of a few forms that depend on the value
/// alone. The two are coprime. Their variables are the `names`, and then the `exponentials`.
std::string text_in_functions(const Polynomial& top, const Polynomial& bottom,
                              const std::vector<std::string>& names,
                              const std::vector<Exponential>& exponentials);

/// The same for an expression that is zero where `a` is.
std::string zeros_in_functions(const Polynomial& a, const std::vector<std::string>& names,
                               const std::vector<Exponential>& exponentials);

}  // namespace pivotwise
