#pragma once

#include "pivotwise/operations/problem.hpp"

// What rounding does to a calculation. Each function requires a problem in rounded numbers.
namespace pivotwise {

/// The working with the exact table beside each, and the exact outcome beside its own.
Working rounded_working(const Problem& problem, const Request& request);

/// The request's own pivots, finished by its rule, and then `first`, `partial` and `complete`.
Comparison compare_rules(const Problem& problem, const Request& request);

}  // namespace pivotwise
