#include "pivotwise/rounding/comparison.hpp"

#include <algorithm>
#include <cmath>

#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/outcome.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/numbers/decimal.hpp"
#include "pivotwise/numbers/float64.hpp"
#include "pivotwise/operations/working.hpp"
#include "pivotwise/rounding/exact_working.hpp"

namespace pivotwise {
namespace {

/// The numbers of a finished table's result; nothing where it has no one result.
std::optional<std::vector<Rational>> result_values(const AnyDictionary& table,
                                                   Operation operation) {
  std::vector<AnyValue> values{determinant_from(table)};
  if (operation == Operation::inverse) {
    if (has_y_row(table)) return {};
    const Matrix<AnyValue> inverse = in_label_order(table);
    values.assign(inverse.cells().begin(), inverse.cells().end());
  } else if (operation == Operation::solve) {
    values = particular_solution(table);
    const std::size_t b = values.size();
    if (table.pivots().size() < b) return {};
    for (std::size_t i = 0; i < table.rows().size(); ++i) {
      if (table.rows()[i].is_y() && !table.numbers().is_zero(table.cells()(i, b))) return {};
    }
  }
  std::vector<Rational> reals(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) reals[k] = real_value(table.numbers(), values[k]);
  return reals;
}

/// The problem in exact arithmetic, from the entries as they were given.
struct Truth {
  Truth(const Entries& entries, Operation operation)
      : numbers("exact", entries.field(), entries.functions()),
        matrix(entries.in(numbers)),
        operation(operation) {}

  [[nodiscard]] AnyDictionary finished() const {
    AnyDictionary table = start_table(numbers, matrix, operation);
    finish(table, operation, Rule::simplest);
    return table;
  }

  AnyNumbers numbers;
  Matrix<AnyValue> matrix;
  Operation operation;
};

std::optional<double> final_error(const AnyDictionary& rounded, const AnyDictionary& exact,
                                  Operation operation) {
  const auto ours = result_values(rounded, operation);
  const auto truth = result_values(exact, operation);
  if (!ours || !truth ||
      (operation == Operation::determinant && has_y_row(exact) && !has_y_row(rounded)))
    return {};
  return relative_error(*ours, *truth);
}

Rational largest_open(const AnyDictionary& table) {
  AnyValue largest = table.numbers().zero();
  for (const Position at : legal_pivots(table)) {
    if (table.numbers().is_larger(table.cells()[at], largest)) largest = table.cells()[at];
  }
  return abs(real_value(table.numbers(), largest));
}

Run run(const AnyDictionary& start, const Truth& truth, const AnyDictionary& exact,
        const std::vector<Position>& pivots, Rule rule) {
  AnyDictionary table = start;
  Twin twin(truth.numbers, truth.matrix, truth.operation);
  Run found;
  Rational largest;
  for (;;) {
    twin.follow(table);
    if (!twin.has_ended()) found.errors.push_back(twin.error(table));
    largest = std::max(largest, largest_open(table));
    const std::size_t taken = table.pivots().size();
    const auto next =
        taken < pivots.size() ? locate_pivot(table, pivots[taken]) : choose_pivot(table, rule);
    if (!next) break;
    take_pivot(table, truth.operation, *next);
  }
  found.pivots = table.pivots();
  found.error = final_error(table, exact, truth.operation);
  found.growth = largest.is_zero() ? 1 : capped(largest / largest_open(start));
  return found;
}

}  // namespace

Radical row_norm(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix) {
  Radical largest;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    Radical sum;
    for (std::size_t j = 0; j < matrix.rows(); ++j) {
      const Radical entry = numbers.exact(matrix(i, j)).top.leading();
      sum = Radicals::add(sum, Radicals::approximate(entry) < 0 ? Radicals::negate(entry) : entry);
    }
    if (Radicals::is_larger(sum, largest)) largest = sum;
  }
  return largest;
}

std::optional<std::string> condition_warning(double condition, int digits) {
  if (condition < std::pow(10.0, digits - 1)) return {};
  const std::string size =
      condition < 1e300
          ? "about " + to_text(round_to_digits(Float64::exact(Float64::scaled(condition)), 2))
          : "above 1e300";
  return "No digit of this inverse can be trusted: the condition number is " + size +
         ", and only " + std::to_string(digits) +
         " digits are kept. The matrix may even be singular. Exact numbers will tell.";
}

Working rounded_working(const Entries& entries, const AnyNumbers& numbers, const Request& request) {
  const Matrix<AnyValue> matrix = entries.in(numbers);
  const Truth truth(entries, request.operation);
  Twin twin(truth.numbers, truth.matrix, request.operation);
  std::optional<AnyDictionary> last;
  Working working =
      work_through(numbers, matrix, request, [&](const AnyDictionary& table, Table* written) {
        twin.follow(table);
        if (written != nullptr && !twin.has_ended()) written->exact = twin.beside(table);
        last = table;
      });
  if (!working.outcome) return working;
  const AnyDictionary exact = truth.finished();
  working.exact_outcome = outcome_of(exact, truth.matrix, request.operation, {truth.numbers});
  working.outcome->rounding = {static_cast<std::size_t>(numbers.digits()),
                               final_error(*last, exact, request.operation)};
  return working;
}

Comparison compare_rules(const Entries& entries, const AnyNumbers& numbers,
                         const Request& request) {
  const AnyDictionary start = start_table(numbers, entries.in(numbers), request.operation);
  const Truth truth(entries, request.operation);
  const AnyDictionary exact = truth.finished();
  Comparison comparison;
  comparison.runs.push_back(run(start, truth, exact, request.pivots, request.rule));
  for (const Rule rule : {Rule::first, Rule::partial, Rule::complete}) {
    comparison.runs.push_back(run(start, truth, exact, {}, rule));
  }
  const std::size_t order = entries.rows();
  if (order + (request.operation == Operation::solve ? 1 : 0) != entries.columns())
    return comparison;
  AnyDictionary square(truth.numbers,
                       tabulate(order, order, [&](Position at) { return truth.matrix[at]; }));
  finish(square, Operation::inverse, Rule::simplest);
  if (has_y_row(square)) return comparison;
  const Radical condition = Radicals::multiply(row_norm(truth.numbers, truth.matrix),
                                               row_norm(truth.numbers, in_label_order(square)));
  comparison.condition = Radicals::text(condition);
  comparison.condition_decimal = Radicals::decimal(condition);
  return comparison;
}

}  // namespace pivotwise
