#pragma once

#include "pivotwise/operations/problem.hpp"

// What rounding does to a calculation. Each function requires a problem in rounded numbers.
namespace pivotwise {

/// Works the problem in rounded numbers, and adds the exact counterpart of each table and of the
/// outcome.
Working rounded_working(const Problem& problem, const Request& request);

/// Compares four runs: the request's own pivots finished by its rule, then the rules `first`,
/// `partial` and `complete`.
Comparison compare_rules(const Problem& problem, const Request& request);

}  // namespace pivotwise
