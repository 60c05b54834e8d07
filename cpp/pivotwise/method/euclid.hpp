#pragma once

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

/// The outcome for a square matrix modulo any m, also where no entry is a unit. Euclid's algorithm
/// on two rows at a time makes it triangular without dividing. O(n³ + n² log m).
Outcome outcome_by_euclid(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                          Operation operation);

}  // namespace pivotwise
