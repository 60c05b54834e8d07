#include "pivotwise/rounding/comparison.hpp"

#include <algorithm>

#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/conditioning.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/operations/working.hpp"
#include "pivotwise/rounding/exact_working.hpp"

namespace pivotwise {
namespace {

std::optional<std::vector<Rational>> real_result(const AnyDictionary& last,
                                                 const Definition& operation) {
  const auto values = operation.result_values(last);
  if (!values) return std::nullopt;
  std::vector<Rational> reals;
  for (const AnyValue& value : *values) reals.push_back(real_value(last.numbers(), value));
  return reals;
}

/// The problem in exact arithmetic, from the entries as they were given.
struct ExactProblem {
  explicit ExactProblem(const Problem& problem)
      : numbers("exact", problem.entries.field(), problem.entries.functions()),
        matrix(problem.entries.in(numbers)),
        operation(problem.operation) {}

  [[nodiscard]] AnyDictionary finished() const {
    AnyDictionary table = operation.start(numbers, matrix);
    operation.finish(table, Rule::simplest);
    return table;
  }

  AnyNumbers numbers;
  Matrix<AnyValue> matrix;
  const Definition& operation;
};

std::optional<double> final_error(const AnyDictionary& rounded, const AnyDictionary& exact,
                                  const Definition& operation) {
  const auto rounded_result = real_result(rounded, operation);
  const auto truth = real_result(exact, operation);
  // Rounding may give a singular matrix a determinant, whose error is relative to nothing.
  if (!rounded_result || !truth || (has_y_row(exact) && !has_y_row(rounded))) return {};
  return relative_error(*rounded_result, *truth);
}

Rational largest_legal_pivot(const AnyDictionary& table) {
  AnyValue largest = table.numbers().zero();
  for (const Position at : legal_pivots(table)) {
    if (table.numbers().is_larger(table.cells()[at], largest)) largest = table.cells()[at];
  }
  return abs(real_value(table.numbers(), largest));
}

Run run(const AnyDictionary& start, const ExactProblem& truth, const AnyDictionary& exact,
        const std::vector<Position>& pivots, Rule rule) {
  AnyDictionary table = start;
  ExactWorking exact_working(truth.numbers, truth.matrix, truth.operation);
  Run found;
  Rational largest;
  for (;;) {
    exact_working.follow(table);
    if (!exact_working.has_ended()) found.errors.push_back(exact_working.error(table));
    largest = std::max(largest, largest_legal_pivot(table));
    const std::size_t taken = table.pivots().size();
    const auto next =
        taken < pivots.size() ? locate_pivot(table, pivots[taken]) : choose_pivot(table, rule);
    if (!next) break;
    truth.operation.take_pivot(table, *next);
  }
  found.pivots = table.pivots();
  found.error = final_error(table, exact, truth.operation);
  found.growth = largest.is_zero() ? 1 : capped(largest / largest_legal_pivot(start));
  return found;
}

}  // namespace

Working rounded_working(const Problem& problem, const Request& request) {
  const ExactProblem truth(problem);
  ExactWorking exact_working(truth.numbers, truth.matrix, truth.operation, request.notation);
  std::optional<AnyDictionary> last;
  Working working = work_through(problem, request, [&](const Tableau& table, Table* written) {
    exact_working.follow(table.dictionary());
    if (written != nullptr && !exact_working.has_ended())
      written->exact = exact_working.compared_with(table);
    last = table.dictionary();
  });
  if (!working.outcome) return working;
  const AnyDictionary exact = truth.finished();
  working.exact_outcome = truth.operation.read({exact, truth.matrix, {truth.numbers}});
  working.outcome->rounding = {static_cast<std::size_t>(problem.numbers.digits()),
                               final_error(*last, exact, truth.operation)};
  return working;
}

Comparison compare_rules(const Problem& problem, const Request& request) {
  const AnyDictionary start = problem.operation.start(problem.numbers, problem.matrix());
  const ExactProblem truth(problem);
  const AnyDictionary exact = truth.finished();
  Comparison comparison;
  comparison.runs.push_back(run(start, truth, exact, request.pivots, request.rule));
  for (const Rule rule : {Rule::first, Rule::partial, Rule::complete}) {
    comparison.runs.push_back(run(start, truth, exact, {}, rule));
  }
  const std::size_t order = problem.entries.rows();
  if (order != problem.operation.unknowns(problem.entries.columns())) return comparison;
  AnyDictionary square(truth.numbers,
                       tabulate(order, order, [&](Position at) { return truth.matrix[at]; }));
  exchange_all(square, Rule::simplest);
  if (has_y_row(square)) return comparison;
  const Radical condition = Radicals::multiply(row_norm(truth.numbers, truth.matrix),
                                               row_norm(truth.numbers, in_label_order(square)));
  comparison.condition = Radicals::text(condition);
  comparison.condition_decimal = Radicals::decimal(condition);
  return comparison;
}

}  // namespace pivotwise
