#pragma once

#include <utility>
#include <vector>

#include "pivotwise/method/writer.hpp"
#include "pivotwise/practice/records.hpp"

// What the usual slips make of a value.
namespace pivotwise {

/// The likeliest is first. A slip may appear more than once, and may happen to give the right
/// value.
using Slipped = std::vector<std::pair<Slip, AnyValue>>;

/// For the cell at `at` of `before`. Requires `before.is_legal(pivot)`.
Slipped slips_of_cell(const AnyDictionary& before, bool reduces_order, Position pivot, Position at);

Slipped slips_of_d(const AnyDictionary& before, Position pivot);

/// For entry `at` of the inverse. Requires that `last` has no y row.
Slipped slips_of_reordering(const AnyDictionary& last, Position at);

}  // namespace pivotwise
