#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "pivotwise/practice/reduction/determinant_step.hpp"

namespace pivotwise {

/// A term that a determinant gives when the row and the column through `entry` are deleted.
struct Minor {
  Position entry;
  /// The factor has the entry and its sign in it.
  Determinant term;
  /// Where the student's matrix differs from the term's, if it does.
  std::optional<Position> miss;
  /// The entry's column was cleared on the way.
  bool is_cleared = false;
};

/// The minors of `larger` from which `smaller` differs in at most one entry. O(n³) as a rule.
std::vector<Minor> minors_like(const Algebra& algebra, const Determinant& larger,
                               const Rows& smaller);

}  // namespace pivotwise
