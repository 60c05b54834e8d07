#include "pivotwise/practice/algebra/algebra.hpp"

#include <algorithm>

namespace pivotwise {

Rows rows_of(const Matrix<AnyValue>& matrix) {
  Rows rows(matrix.rows(), Row(matrix.columns()));
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) rows[i][j] = matrix(i, j);
  }
  return rows;
}

Matrix<AnyValue> matrix_of(const Rows& rows) {
  return tabulate(rows.size(), rows.empty() ? 0 : rows[0].size(),
                  [&](Position at) { return rows[at.row][at.column]; });
}

Rows transposed(const Rows& rows) {
  Rows columns(rows.empty() ? 0 : rows[0].size());
  for (const Row& row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j) columns[j].push_back(row[j]);
  }
  return columns;
}

Rows left_part(Rows rows, std::size_t width) {
  for (Row& row : rows) row.resize(width);
  return rows;
}

Algebra::Algebra(const AnyNumbers& system) : numbers(system), one(system.one()) {
  constexpr int most_digits = 13;
  if (numbers.digits() > 0)
    tolerance_ = numbers.from(Rationals::scaled(2, 1 - std::min(numbers.digits(), most_digits)));
}

bool Algebra::equal(const AnyValue& a, const AnyValue& b, const AnyValue& size) const {
  if (!is_rounded()) return numbers.is_equal(a, b);
  const AnyValue& largest = size && numbers.is_larger(size, a) ? size : a;
  return !numbers.is_larger(numbers.add(a, numbers.negate(b)),
                            numbers.multiply(tolerance_, largest));
}

bool Algebra::equal(const Row& a, const Row& b) const {
  for (std::size_t j = 0; j < a.size() && j < b.size(); ++j) {
    if (!equal(a[j], b[j])) return false;
  }
  return a.size() == b.size();
}

bool Algebra::equal(const Rows& a, const Rows& b) const {
  for (std::size_t i = 0; i < a.size() && i < b.size(); ++i) {
    if (!equal(a[i], b[i])) return false;
  }
  return a.size() == b.size();
}

std::size_t Algebra::lead(const Row& row) const {
  std::size_t j = 0;
  while (j < row.size() && is_zero(row[j])) ++j;
  return j;
}

AnyValue Algebra::add(const AnyValue& a, const AnyValue& b) const {
  if (is_zero(a)) return b;
  return is_rounded() && equal(a, numbers.negate(b)) ? numbers.zero() : numbers.add(a, b);
}

void Algebra::add_multiple(Row& row, const AnyValue& factor, const Row& other) const {
  for (std::size_t j = 0; j < row.size() && !is_zero(factor); ++j) {
    if (!is_zero(other[j])) row[j] = add(row[j], numbers.multiply(factor, other[j]));
  }
}

AnyValue Algebra::dot(const Row& a, const Row& b) const {
  AnyValue sum = numbers.zero();
  for (std::size_t j = 0; j < b.size(); ++j) sum = add(sum, numbers.multiply(a[j], b[j]));
  return sum;
}

Rows Algebra::with_identity(Rows rows) const {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows.size(); ++j) rows[i].push_back(i == j ? one : numbers.zero());
  }
  return rows;
}

Rows Algebra::scaled(const AnyValue& factor, Rows rows) const {
  for (Row& row : rows) {
    for (AnyValue& entry : row) entry = numbers.multiply(factor, entry);
  }
  return rows;
}

}  // namespace pivotwise
