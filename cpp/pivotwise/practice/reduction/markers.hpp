#pragma once

#include <cstddef>
#include <memory>

#include "pivotwise/practice/marker.hpp"

namespace pivotwise {

/// The sets of rows that the search for explanations may try in one step, and in a whole working.
inline constexpr std::size_t step_budget = 6'000;
inline constexpr std::size_t working_budget = 60'000;

/// Marks a row reduction of A, [A | b] or [A | I].
std::unique_ptr<Marker> row_marker(const Problem& problem);

/// Marks a determinant that is worked by row and column operations and by expansion. With
/// `may_omit_factors`, a matrix without a factor gets the one that its operations call for, as when
/// a student collects the factors at the end.
std::unique_ptr<Marker> determinant_marker(const Problem& problem, bool may_omit_factors);

}  // namespace pivotwise
