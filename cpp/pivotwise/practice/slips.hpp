#pragma once

#include <utility>
#include <vector>

#include "pivotwise/method/sheet.hpp"
#include "pivotwise/practice/records.hpp"

// The values that a student's usual mistakes would give.
namespace pivotwise {

/// Slips with the value that each gives, the likeliest first. A slip may appear more than once, and
/// may happen to give the right value.
using SlipValues = std::vector<std::pair<Slip, AnyValue>>;

/// The slips for the cell `at` of `before`. Requires that `pivot` is legal there.
SlipValues slips_of_cell(const AnyNumbers& numbers, const Sheet& before, bool reduces_order,
                         Position pivot, Position at);

SlipValues slips_of_d(const AnyDictionary& before, Position pivot);

/// The slips for the entry `at` of the inverse. Requires that `last` has no y row.
SlipValues slips_of_reordering(const Sheet& last, Position at);

}  // namespace pivotwise
