#pragma once

#include <cstddef>
#include <vector>

#include "pivotwise/practice/reduction/combination.hpp"

// How much it takes to believe that a student did a row operation, or made a slip. Each measure is
// a cost of roughly one for each binary digit that is left unexplained.
namespace pivotwise {

/// An operation of at most this cost is one that people do in one go. "2·R2 + 3·R1", which makes a
/// zero, costs 4.5. "(7/5)·R2 − (11/3)·R1", which makes none, costs over 20.
inline constexpr double simple_cost = 14;
/// An explanation of at most this cost is so likely that no other is looked for.
inline constexpr double plain_cost = 7;

/// The cost of `combination`, which gives the row `meant`, apart from the choice of its first row.
double cost_of_operation(const Algebra& algebra, const StepRows& rows,
                         const Combination& combination, const Row& meant);

/// The cost of writing `written[column]` for `meant`. The zeros and the leading 1 that a student
/// aimed at are believed: for "0 2 1 11", a slip costs more in the 0 than in the 11. `old` is the
/// row as it was, and `is_named` says that a usual slip gives exactly this value.
double cost_of_slip(const Algebra& algebra, const Row& old, const Row& written, std::size_t column,
                    const AnyValue& meant, bool is_named);

}  // namespace pivotwise
