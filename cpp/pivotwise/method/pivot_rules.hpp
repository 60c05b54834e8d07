#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/method/dictionary.hpp"
#include "pivotwise/method/legality.hpp"

namespace pivotwise {

/// Returns the candidate with the least `Effort`. Among equals it takes the one whose row and
/// column hold the least effort, since their products are what the step adds to the other entries.
/// Only the block of y rows and x columns counts, so the determinant and the inverse get the same
/// pivots.
template <NumberSystem S>
Position simplest_pivot(const Dictionary<S>& table, const std::vector<Position>& candidates) {
  const Matrix<Effort> effort =
      tabulate(table.rows().size(), table.columns().size(), [&](Position at) {
        return table.is_open(at) ? table.numbers().effort(table.cells()[at]) : Effort{0};
      });
  std::vector<std::uint64_t> in_row(effort.rows());
  std::vector<std::uint64_t> in_column(effort.columns());
  for (std::size_t i = 0; i < effort.rows(); ++i) {
    for (std::size_t j = 0; j < effort.columns(); ++j) {
      in_row[i] += effort(i, j);
      in_column[j] += effort(i, j);
    }
  }
  const auto score = [&](Position at) {
    const Effort own = effort[at];
    return std::pair(own, (in_row[at.row] - own) * (in_column[at.column] - own));
  };
  return *std::min_element(candidates.begin(), candidates.end(),
                           [&](Position a, Position b) { return score(a) < score(b); });
}

/// The pivot that `rule` takes, or nothing if none is legal. Ties go to the upper row, then to
/// the left column. O(n²).
template <NumberSystem S>
std::optional<Position> choose_pivot(const Dictionary<S>& table, Rule rule) {
  std::vector<Position> candidates = legal_pivots(table);
  if (candidates.empty()) return std::nullopt;
  if (rule == Rule::simplest) return simplest_pivot(table, candidates);
  if (rule != Rule::complete) {
    std::size_t leftmost = table.columns().size();
    for (const Position at : candidates) leftmost = std::min(leftmost, at.column);
    std::erase_if(candidates, [&](Position at) { return at.column != leftmost; });
  }
  if (rule == Rule::first) return candidates.front();
  return *std::max_element(candidates.begin(), candidates.end(), [&](Position a, Position b) {
    return table.numbers().is_larger(table.cells()[b], table.cells()[a]);
  });
}

/// Exchanges by `rule` until no legal pivot is left. O(n³).
template <NumberSystem S>
void exchange_all(Dictionary<S>& table, Rule rule) {
  while (const auto pivot = choose_pivot(table, rule)) table.exchange(*pivot);
}

}  // namespace pivotwise
