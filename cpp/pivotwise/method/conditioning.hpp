#pragma once

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

// How far a rounded result can be trusted.
namespace pivotwise {

/// The infinity norm of the first `rows()` columns: the largest sum of absolute values in a row.
Radical row_norm(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix);

/// `value` as a double, or 10^300 if it is larger.
double capped(const Rational& value);

/// Warns if no digit of an inverse can be trusted. `condition` is ‖A‖·‖A⁻¹‖.
void warn_of_condition(Rounding& rounding, double condition);

/// Warns that the pivots ran out, which under rounding proves nothing.
void warn_of_lost_pivot(Rounding& rounding);

}  // namespace pivotwise
