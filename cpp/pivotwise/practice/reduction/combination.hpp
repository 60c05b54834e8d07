#pragma once

#include <cstddef>
#include <vector>

#include "pivotwise/practice/algebra/algebra.hpp"
#include "pivotwise/practice/slips.hpp"

namespace pivotwise {

/// A multiple of a row of the matrix before, or of a row that the same step has made.
struct Multiple {
  std::size_t row = 0;
  bool is_new = false;
  AnyValue factor;
};

/// A row operation. Its first multiple is of the row that it changes.
using Combination = std::vector<Multiple>;

/// The two matrices of a step.
struct StepRows {
  const Rows& before;
  const Rows& after;

  [[nodiscard]] const Row& operator[](const Multiple& multiple) const {
    return (multiple.is_new ? after : before)[multiple.row];
  }
};

Row combined(const Algebra& algebra, const StepRows& rows, const Combination& combination);

/// The values that the usual slips would give in one column of a row operation.
SlipValues slips_of_combination(const Algebra& algebra, const StepRows& rows,
                                const Combination& combination, std::size_t column,
                                bool is_right_side);

/// The record of the operation that makes `row`. "R2 ÷ 3" is written so, and not as ⅓·R2.
RowOperation written_operation(const Algebra& algebra, std::size_t row,
                               const Combination& combination);

}  // namespace pivotwise
