// The inverse, by exchanging every y for an x.
#include "pivotwise/large/results.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/euclid.hpp"
#include "pivotwise/operations/square.hpp"

namespace pivotwise {
namespace {

/// Solves A·X = I, where no pivot is a unit.
EuclidResult invert_by_euclid(const Finished& last) {
  const AnyNumbers& numbers = last.table.numbers();
  const std::size_t order = last.matrix.rows();
  return solve_by_euclid(numbers, tabulate(order, 2 * order, [&](Position at) {
                           if (at.column < order) return last.matrix[at];
                           return at.column == order + at.row ? numbers.one() : numbers.zero();
                         }));
}

Outcome read_inverse(const Finished& last) {
  if (is_stuck(last.table)) {
    EuclidResult found = invert_by_euclid(last);
    if (found.solutions) found.outcome.inverse = last.write(*found.solutions);
    return found.outcome;
  }
  Outcome outcome = determinant_outcome(last);
  if (has_y_row(last.table)) {
    outcome.singular = singularity_of(last.table, last.write);
  } else {
    outcome.inverse = last.write(in_label_order(last.table));
  }
  return outcome;
}

void explain_inverse(Outcome& outcome, const Finished& last) {
  if (outcome.inverse) {
    const Matrix<AnyValue> inverse =
        is_stuck(last.table) ? *invert_by_euclid(last).solutions : in_label_order(last.table);
    outcome.product = last.write(product(last.table.numbers(), last.matrix, inverse));
  }
  explain_by_determinant(outcome, last);
}

std::optional<std::vector<AnyValue>> inverse_values(const AnyDictionary& last) {
  if (has_y_row(last)) return std::nullopt;
  const Matrix<AnyValue> inverse = in_label_order(last);
  return std::vector<AnyValue>(inverse.cells().begin(), inverse.cells().end());
}

}  // namespace

extern const Definition inverse_definition{
    .name = "inverse",
    .ends_in_label_order = true,
    .require_shape = require_square,
    .read = read_inverse,
    .explain = explain_inverse,
    .result_values = inverse_values,
    .tuned = tuned_inverse,
};

}  // namespace pivotwise
