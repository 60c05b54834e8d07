#include <algorithm>
#include <climits>
#include <cmath>

#include "pivotwise/core/progress.hpp"
#include "pivotwise/large/by_numbers.hpp"
#include "pivotwise/large/kernels/blocked_exchange.hpp"
#include "pivotwise/large/kernels/double_rows.hpp"
#include "pivotwise/large/kernels/single_exchange.hpp"
#include "pivotwise/large/machine_singularity.hpp"
#include "pivotwise/method/conditioning.hpp"
#include "pivotwise/numbers/float64.hpp"

namespace pivotwise {
namespace {

/// A matrix of doubles in which row i stands for itself times 2^`exponents[i]`. That power is 1
/// unless the row is so large or so small that the work could leave the range of a double.
struct RowScaledMatrix {
  Dense table;
  std::vector<int> exponents;
};

WideDouble value_at(const Operand& operand, Position at) {
  const Entries& entries = operand.entries;
  if (entries.field() == Field::rationals) return Float64::from(entries.rational(at));
  return Float64::from(real_value(operand.numbers, entries.value_in(operand.numbers, at)));
}

/// Reads the entries as doubles. Returns nothing if those of one row differ too much in size.
std::optional<RowScaledMatrix> scaled_matrix(const Operand& operand) {
  constexpr int largest_unscaled_exponent = 100;
  constexpr int widest_exponent_range = 700;
  const std::size_t n = operand.entries.rows();
  RowScaledMatrix matrix{Dense(n, n), std::vector<int>(n)};
  std::vector<WideDouble> values(n);
  for (std::size_t i = 0; i < n; ++i) {
    double* row = matrix.table[i];
    const double sum = read_doubles(row, operand.entries.cells(), i);
    if (sum > std::ldexp(1, -largest_unscaled_exponent) &&
        sum < std::ldexp(1, largest_unscaled_exponent))
      continue;
    std::optional<int> largest;
    for (std::size_t j = 0; j < n; ++j) {
      values[j] = std::isnan(row[j]) ? value_at(operand, {i, j}) : Float64::scaled(row[j]);
      if (values[j].fraction != 0)
        largest = std::max(largest.value_or(INT_MIN), values[j].exponent);
    }
    if (largest && std::abs(*largest) > largest_unscaled_exponent) matrix.exponents[i] = *largest;
    for (std::size_t j = 0; j < n; ++j) {
      if (values[j].fraction != 0 && values[j].exponent < *largest - widest_exponent_range)
        return std::nullopt;
      row[j] = std::ldexp(values[j].fraction, values[j].exponent - matrix.exponents[i]);
    }
  }
  return matrix;
}

std::string text_of(double value, int exponent) {
  return Float64::text(Float64::scaled(value, exponent));
}

/// The largest sum of sizes in a row of `table`, with its rows or its columns scaled by powers
/// of 2.
WideDouble norm(const Dense& table, const std::vector<int>& exponents, bool of_inverse) {
  const int least = *std::min_element(exponents.begin(), exponents.end());
  std::vector<double> weights(table.stride());
  for (std::size_t j = 0; j < table.rows(); ++j)
    weights[j] = of_inverse ? std::ldexp(1, least - exponents[j]) : 1;
  WideDouble largest;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const double sum = weighted_absolute_sum(table[i], weights.data(), table.stride());
    if (!std::isfinite(sum)) return {sum};
    const WideDouble own = Float64::scaled(sum, of_inverse ? -least : exponents[i]);
    if (Float64::is_larger(own, largest)) largest = own;
  }
  return largest;
}

/// Column j of the inverse stands for itself ÷ 2^`exponents[j]`.
TextMatrix inverse_text(const RowScaledMatrix& inverse) {
  const std::size_t n = inverse.table.rows();
  TextMatrix cells;
  for (std::size_t i = 0; i < n; ++i) {
    cells.add_row(write_doubles(inverse.table[i], inverse.exponents, text_of));
    Progress::report(i, n);
  }
  return cells;
}

}  // namespace

std::optional<Outcome> float_result(const Operand& operand, bool inverts) {
  auto matrix = scaled_matrix(operand);
  if (!matrix) return std::nullopt;
  const WideDouble size = norm(matrix->table, matrix->exponents, false);
  std::optional<Progress> share(std::in_place, 0, inverts ? 0.7 : 1);
  const auto pivots = inverts ? invert(matrix->table, {}) : reduce_order(matrix->table, {});
  share.emplace(0.7, 1);

  const int digits = operand.numbers.digits();
  Outcome outcome{.determinant = "0", .rounding = Rounding{static_cast<std::size_t>(digits)}};
  if (!pivots) {
    // The blocked kernel has spoilt the table, and stops before it knows the rank.
    matrix = scaled_matrix(operand);
    const auto taken =
        exchange_singly(matrix->table, {}, inverts ? Keep::dictionary : Keep::pivots);
    if (taken.size() == matrix->table.rows() ||
        !std::isfinite(norm(matrix->table, matrix->exponents, false).fraction))
      return std::nullopt;
    warn_of_lost_pivot(*outcome.rounding);
    if (!inverts) return outcome;
    outcome.singular = singularity_of(
        matrix->table, taken, [&](double value, std::size_t row, std::size_t unit_row) {
          return text_of(value, matrix->exponents[unit_row] - matrix->exponents[row]);
        });
    return outcome;
  }

  WideDouble d = Float64::one();
  for (std::size_t k = 0; k < pivots->size(); ++k) {
    if (!std::isnormal((*pivots)[k])) return std::nullopt;
    d = Float64::multiply(d, Float64::scaled((*pivots)[k], matrix->exponents[k]));
  }
  outcome.determinant = Float64::text(d);
  if (!inverts) return outcome;
  const WideDouble inverse_size = norm(matrix->table, matrix->exponents, true);
  if (!std::isfinite(inverse_size.fraction)) return std::nullopt;
  warn_of_condition(*outcome.rounding, Float64::to_double(Float64::multiply(size, inverse_size)));
  outcome.inverse = inverse_text(*matrix);
  return outcome;
}

}  // namespace pivotwise
