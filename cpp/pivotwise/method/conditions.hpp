#pragma once

#include <string>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

// The values of the parameters for which an expression is zero.
namespace pivotwise {

/// The factors of `a` that can be zero. Those with sin, cos or exp stay together as one.
std::vector<Polynomial> vanishing_factors(const Polynomial& a, const RationalFunctions& functions);

/// An expression that is zero where `a` is.
std::string zero_text(const Polynomial& a, const RationalFunctions& functions);

std::vector<Condition> conditions_of(const Polynomial& a, const RationalFunctions& functions);

/// The cases in which `value` is zero; none if it is a constant.
std::vector<Condition> zero_conditions(const AnyNumbers& numbers, const AnyValue& value);

/// Appends the conditions of `more` that `conditions` does not have yet.
void add_conditions(std::vector<Condition>& conditions, const std::vector<Condition>& more);

/// The factored determinant of a square matrix with parameters, and the conditions under which the
/// matrix is singular or undefined. `divisors` are those that may have been cancelled.
Invertibility invertibility(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                            const AnyValue& determinant, std::vector<Polynomial> divisors = {});

}  // namespace pivotwise
