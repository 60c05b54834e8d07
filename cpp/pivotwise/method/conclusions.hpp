#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "pivotwise/method/dictionary.hpp"

// What can be read from a dictionary in which no legal pivot is left.
namespace pivotwise {

template <NumberSystem S>
bool has_y_row(const Dictionary<S>& table) {
  return std::any_of(table.rows().begin(), table.rows().end(),
                     [](Label label) { return label.is_y(); });
}

/// Whether an entry is left that is neither zero nor a legal pivot, as 2 is modulo 26.
template <NumberSystem S>
bool is_stuck(const Dictionary<S>& table) {
  for (std::size_t i = 0; i < table.rows().size(); ++i) {
    if (table.rows()[i].is_y() && !table.is_zero_row(i)) return true;
  }
  return false;
}

template <NumberSystem S>
typename S::Value determinant_from(const Dictionary<S>& table) {
  return has_y_row(table) ? table.numbers().zero() : table.d();
}

/// Entry (i, j) of A⁻¹ is the cell in row x_i and column y_j. Requires `!has_y_row(table)`.
template <NumberSystem S>
Matrix<typename S::Value> in_label_order(const Dictionary<S>& table) {
  const std::size_t order = table.rows().size();
  Matrix<typename S::Value> inverse(order, order);
  for (std::size_t i = 0; i < order; ++i) {
    for (std::size_t j = 0; j < order; ++j) {
      inverse(table.rows()[i].index, table.columns()[j].index) = table.cells()(i, j);
    }
  }
  return inverse;
}

/// Where the first y row meets the first x column. Requires that there is one of each.
template <NumberSystem S>
Position first_open(const Dictionary<S>& table) {
  Position at{0, 0};
  while (!table.rows()[at.row].is_y()) ++at.row;
  while (!table.columns()[at.column].is_x()) ++at.column;
  return at;
}

/// The w with wᵀ·A = 0 that a zero row states. Requires `table.is_zero_row(row)`.
template <NumberSystem S>
std::vector<typename S::Value> dependence(const Dictionary<S>& table, std::size_t row) {
  std::vector<typename S::Value> weights(table.rows().size(), table.numbers().zero());
  weights[row] = table.numbers().one();
  for (std::size_t j = 0; j < table.columns().size(); ++j) {
    const Label label = table.columns()[j];
    if (label.is_y()) weights[label.index] = table.cells()(row, j);
  }
  return weights;
}

template <NumberSystem S>
std::size_t unknowns(const Dictionary<S>& table) {
  return table.columns().size() - (table.columns().back().letter == 'b' ? 1 : 0);
}

/// The x of a system in which every free unknown is 0.
template <NumberSystem S>
std::vector<typename S::Value> particular_solution(const Dictionary<S>& table) {
  std::vector<typename S::Value> x(unknowns(table), table.numbers().zero());
  for (std::size_t i = 0; i < table.rows().size(); ++i) {
    if (table.rows()[i].is_x()) x[table.rows()[i].index] = table.cells()(i, x.size());
  }
  return x;
}

/// The v with A·v = 0 in which the unknown of this x column is 1 and the other free ones are 0.
template <NumberSystem S>
std::vector<typename S::Value> null_vector(const Dictionary<S>& table, std::size_t column) {
  std::vector<typename S::Value> vector(unknowns(table), table.numbers().zero());
  vector[column] = table.numbers().one();
  for (std::size_t i = 0; i < table.rows().size(); ++i) {
    const Label label = table.rows()[i];
    if (label.is_x()) vector[label.index] = table.numbers().negate(table.cells()(i, column));
  }
  return vector;
}

/// A·B, multiplied out. O(n³).
template <NumberSystem S>
Matrix<typename S::Value> product(const S& numbers, const Matrix<typename S::Value>& a,
                                  const Matrix<typename S::Value>& b) {
  return tabulate(a.rows(), b.columns(), [&](Position at) {
    typename S::Value sum = numbers.zero();
    for (std::size_t k = 0; k < b.rows(); ++k) {
      sum = numbers.add(sum, numbers.multiply(a(at.row, k), b(k, at.column)));
    }
    return sum;
  });
}

}  // namespace pivotwise
