#pragma once

#include <vector>

#include "pivotwise/numbers/polynomials/polynomial.hpp"

namespace pivotwise {

struct Factor {
  /// Normalised, and without a repeated factor of its own.
  Polynomial base;
  std::size_t exponent = 1;
};

/// Coprime factors whose product is `a` up to a constant. In one parameter, with rational
/// coefficients, every linear and quadratic factor is found. Other factors may be reducible.
std::vector<Factor> factors_of(const Polynomial& a);

/// The zeros of a linear or quadratic polynomial in one parameter, if they are radicals.
std::vector<Radical> zeros_of(const Polynomial& a);

}  // namespace pivotwise
