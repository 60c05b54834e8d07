#pragma once

#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

// The values of the parameters for which an expression is zero.
namespace pivotwise {

/// The cases in which `value` is zero; none if it is a constant.
std::vector<Condition> zero_conditions(const AnyNumbers& numbers, const AnyValue& value);

/// Appends the conditions of `more` that `conditions` does not have yet.
void add_conditions(std::vector<Condition>& conditions, const std::vector<Condition>& more);

/// The factored determinant of a square matrix with parameters, and the conditions under which the
/// matrix is singular or undefined.
Invertibility invertibility(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                            const AnyValue& determinant);

}  // namespace pivotwise
