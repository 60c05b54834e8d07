#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "pivotwise/core/matrix.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

/// All solutions of a system modulo m: one of them, plus any multiples of the generators.
struct Congruences {
  struct Generator {
    std::vector<AnyValue> vector;
    /// The number of its different multiples. No two choices of multiples give the same sum.
    Integer period;
  };

  std::optional<std::vector<AnyValue>> solution;
  std::vector<Generator> generators;
  /// The entries that are not 0 in a diagonal form of A.
  std::size_t rank = 0;
};

/// Solves the system [A | b] modulo any m. Euclid's algorithm on rows and on columns makes A
/// diagonal without dividing, and then each unknown has a congruence of its own. O(n³ log m).
Congruences solve_congruences(const AnyNumbers& numbers, const Matrix<AnyValue>& system);

}  // namespace pivotwise
