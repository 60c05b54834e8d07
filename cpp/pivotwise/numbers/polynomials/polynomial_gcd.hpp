#pragma once

#include "pivotwise/numbers/polynomials/polynomial.hpp"

namespace pivotwise {

/// The greatest common divisor, normalised. Requires that `a` or `b` is not zero.
Polynomial gcd(const Polynomial& a, const Polynomial& b);

/// The greatest divisor of `a` that is free of `parameter`.
Polynomial content(const Polynomial& a, std::size_t parameter);

}  // namespace pivotwise
