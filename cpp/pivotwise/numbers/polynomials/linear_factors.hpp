#pragma once

#include <vector>

#include "pivotwise/numbers/polynomials/polynomial.hpp"

namespace pivotwise {

/// Splits a square-free polynomial in several parameters further than `factors_of` does. It finds
/// each factor of degree 1, as in a³ + b³, and both factors of a polynomial that is quadratic in
/// one parameter, as in a²b² − 1.
std::vector<Polynomial> split_further(const Polynomial& a);

}  // namespace pivotwise
