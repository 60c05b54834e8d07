#pragma once

#include <cstddef>
#include <vector>

#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/reduction/row_verdicts.hpp"

namespace pivotwise {

/// A step of a row reduction, with the row spaces of its two matrices.
struct RowStep {
  StepRows rows;
  const RowSpace& space_before;
  const RowSpace& space_after;
};

/// Judges each row. A step is right if it keeps the row space. Where that space holds every row
/// there is, or the numbers are rounded, a row that no simple operation gives is `unclear`.
std::vector<RowVerdict> judge_row_step(const Algebra& algebra, const RowStep& step,
                                       const Clues& clues, std::size_t& budget);

}  // namespace pivotwise
