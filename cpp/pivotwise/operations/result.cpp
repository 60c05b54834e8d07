#include "pivotwise/operations/result.hpp"

#include <algorithm>

#include "pivotwise/core/progress.hpp"
#include "pivotwise/large/results.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/outcome.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/operations/working.hpp"
#include "pivotwise/rounding/comparison.hpp"
#include "pivotwise/rounding/exact_working.hpp"

namespace pivotwise {

Outcome plain_result(const Problem& problem) {
  const AnyNumbers& numbers = problem.numbers;
  const Matrix<AnyValue> matrix = problem.matrix();
  if (problem.operation == Operation::solve && !numbers.functions().names().empty()) {
    // The answer is only right together with the assumptions of its pivots.
    const Request request{.operation = Operation::solve, .finish = true, .skip = matrix.rows() + 1};
    return *work_through(numbers, matrix, request).outcome;
  }
  AnyDictionary table = start_table(numbers, matrix, problem.operation);
  while (const auto pivot =
             choose_pivot(table, numbers.digits() > 0 ? Rule::partial : Rule::simplest)) {
    take_pivot(table, problem.operation, *pivot);
    Progress::report(table.pivots().size(), matrix.rows());
  }
  Outcome outcome = outcome_of(table, matrix, problem.operation, {numbers});
  if (numbers.digits() == 0) return outcome;
  outcome.rounding = {static_cast<std::size_t>(numbers.digits())};
  if (outcome.singular ||
      (outcome.solved && outcome.solved->rank < std::min(matrix.rows(), matrix.columns() - 1))) {
    outcome.rounding->warning = lost_pivot_warning;
  }
  if (outcome.inverse) {
    const Rational condition =
        row_norm(numbers, matrix).rational * row_norm(numbers, in_label_order(table)).rational;
    outcome.rounding->warning = condition_warning(capped(condition), numbers.digits());
  }
  return outcome;
}

Outcome result_alone(const Problem& problem, const Tuning& tuning) {
  const Entries& entries = problem.entries;
  const std::size_t unknowns = entries.columns() - (problem.operation == Operation::solve ? 1 : 0);
  std::optional<Outcome> outcome;
  if (entries.rows() >= tuning.least_order && entries.rows() == unknowns) {
    if (problem.numbers_name == "float64") {
      outcome = float_result(problem);
    } else if (entries.field() == Field::rationals && problem.numbers.digits() == 0) {
      outcome = problem.numbers.modulus().is_zero() ? exact_result(problem, tuning)
                                                    : modular_result(problem, tuning);
    }
  }
  return outcome ? std::move(*outcome) : plain_result(problem);
}

}  // namespace pivotwise
