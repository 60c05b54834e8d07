#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/paper/row_notes.hpp"
#include "pivotwise/practice/reduction/combination.hpp"

// The operations that a student wrote down, held against the matrices.
namespace pivotwise {

/// A note's operation, with the changed row first. A swap has none, nor has a note that names a row
/// beyond `rows`. Throws if a factor has no value.
std::optional<Combination> operation_in(const Problem& problem, const RowNote& note,
                                        std::size_t rows);

/// The operations of those notes that are for rows, or else for columns.
std::vector<Combination> operations_in(const Problem& problem, const std::vector<RowNote>& notes,
                                       std::size_t rows, bool for_columns);

/// The notes that do not describe the step, neither one after another nor all at once.
std::vector<RowNote> unmatched_notes(const Problem& problem, const Algebra& algebra,
                                     const std::vector<RowNote>& notes, const StepRows& step);

}  // namespace pivotwise
