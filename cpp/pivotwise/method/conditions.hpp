#pragma once

#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

// For which values of the parameters something vanishes.
namespace pivotwise {

/// The cases in which `value` is zero; none if it is a constant.
std::vector<Condition> zero_conditions(const AnyNumbers& numbers, const AnyValue& value);

/// Adds those of `more` that are new.
void add_conditions(std::vector<Condition>& conditions, const std::vector<Condition>& more);

/// What the determinant itself says of a square matrix with parameters.
Invertibility invertibility(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                            const AnyValue& determinant);

}  // namespace pivotwise
