// The determinant, by reducing the order.
#include "pivotwise/large/results.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/euclid.hpp"
#include "pivotwise/operations/square.hpp"

namespace pivotwise {
namespace {

Outcome read_determinant(const Finished& last) {
  if (is_stuck(last.table)) return solve_by_euclid(last.table.numbers(), last.matrix).outcome;
  return determinant_outcome(last);
}

void explain_determinant(Outcome& outcome, const Finished& last) {
  if (has_y_row(last.table) && !is_stuck(last.table)) {
    // Order reduction has deleted the cells that say which rows depend on each other.
    AnyDictionary whole(last.table.numbers(), last.matrix);
    for (const Position pivot : last.table.pivots()) whole.exchange(pivot);
    outcome.singular = singularity_of(whole, last.write);
  }
  explain_by_determinant(outcome, last);
}

std::optional<std::vector<AnyValue>> determinant_values(const AnyDictionary& last) {
  return std::vector{determinant_from(last)};
}

}  // namespace

extern const Definition determinant_definition{
    .name = "determinant",
    .reduces_order = true,
    .require_shape = require_square,
    .read = read_determinant,
    .explain = explain_determinant,
    .result_values = determinant_values,
    .tuned = tuned_determinant,
};

}  // namespace pivotwise
