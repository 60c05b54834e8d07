#pragma once

#include <optional>

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

struct EuclidResult {
  /// Holds the determinant, and also `singular` if the determinant is not a unit.
  Outcome outcome;
  /// X, if the determinant is a unit.
  std::optional<Matrix<AnyValue>> solutions;
};

/// Solves A·X = B modulo any m, also where no entry is a unit. `matrix` is a square A with any
/// number of columns B beside it. Euclid's algorithm on two rows at a time makes A triangular
/// without dividing. O(n³ + n² log m).
EuclidResult solve_by_euclid(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix);

}  // namespace pivotwise
