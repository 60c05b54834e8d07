#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "pivotwise/core/matrix.hpp"
#include "pivotwise/method/label.hpp"
#include "pivotwise/numbers/number_system.hpp"

namespace pivotwise {

/// The table of A·x = y, with the basis as its row labels and the non-basis as its column labels.
/// A cell counts with + where its two labels have different letters, and with − where they agree.
///
/// Positions are places in the table as it now stands.
template <NumberSystem S>
class Dictionary {
 public:
  using Value = typename S::Value;

  /// With `has_b`, the last column is the b of y = A·x − b. It is never a pivot's column.
  Dictionary(S numbers, Matrix<Value> matrix, bool has_b = false)
      : numbers_(std::move(numbers)),
        cells_(std::move(matrix)),
        rows_(numbered_labels('y', cells_.rows())),
        columns_(numbered_labels('x', cells_.columns())),
        d_(numbers_.one()) {
    if (has_b) columns_.back().letter = 'b';
  }

  [[nodiscard]] const S& numbers() const { return numbers_; }
  [[nodiscard]] const Matrix<Value>& cells() const { return cells_; }
  [[nodiscard]] const std::vector<Label>& rows() const { return rows_; }
  [[nodiscard]] const std::vector<Label>& columns() const { return columns_; }
  /// The product of the pivots so far, each with its sign (−1)^(r+c).
  [[nodiscard]] const Value& d() const { return d_; }
  /// The pivots so far, by original row and column.
  [[nodiscard]] const std::vector<Position>& pivots() const { return pivots_; }

  /// Whether `at` lies in the block of y rows and x columns.
  [[nodiscard]] bool is_open(Position at) const {
    return rows_[at.row].is_y() && columns_[at.column].is_x();
  }

  [[nodiscard]] bool is_legal(Position at) const {
    return is_open(at) && numbers_.is_unit(cells_[at]);
  }

  /// The row and column of A that `at` stands for. Requires `is_open(at)`.
  [[nodiscard]] Position original(Position at) const {
    return {rows_[at.row].index, columns_[at.column].index};
  }

  /// The position of `at` within the block of y rows and x columns.
  [[nodiscard]] Position in_block(Position at) const {
    Position inner;
    for (std::size_t i = 0; i < at.row; ++i) inner.row += rows_[i].is_y();
    for (std::size_t j = 0; j < at.column; ++j) inner.column += columns_[j].is_x();
    return inner;
  }

  /// Whether `row` is a y row with 0 in every x column, which makes a square matrix singular.
  [[nodiscard]] bool is_zero_row(std::size_t row) const {
    for (std::size_t j = 0; j < columns_.size(); ++j) {
      if (columns_[j].is_x() && !numbers_.is_zero(cells_(row, j))) return false;
    }
    return rows_[row].is_y();
  }

  /// Exchanges the labels of `pivot`'s row and column, in place. O(n²).
  /// Requires `is_legal(pivot)`. A unit in an x row and an x column will do too, but then `d` and
  /// `pivots` mean nothing.
  void exchange(Position pivot) {
    eliminate(pivot);
    const Value a = std::exchange(cells_[pivot], numbers_.one());
    for (std::size_t j = 0; j < columns_.size(); ++j) {
      cells_(pivot.row, j) = numbers_.divide(cells_(pivot.row, j), a);
    }
    std::swap(rows_[pivot.row], columns_[pivot.column]);
  }

  /// Reduces the order by one, in place, keeping d · det(table) the same. O(n²).
  /// Requires `is_legal(pivot)`.
  void reduce_order(Position pivot) {
    eliminate(pivot);
    cells_.erase_cross(pivot);
    rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(pivot.row));
    columns_.erase(columns_.begin() + static_cast<std::ptrdiff_t>(pivot.column));
  }

  /// Replaces the cells and d, and keeps the labels and the pivots. `cells` has the table's shape.
  void overwrite(Matrix<Value> cells, Value d) {
    cells_ = std::move(cells);
    d_ = std::move(d);
  }

 private:
  /// Updates d and every row but the pivot's. Rounded systems depend on this order of operations.
  void eliminate(Position pivot) {
    const auto [p, k] = pivot;
    const Value& a = cells_[pivot];
    const auto [r, c] = in_block(pivot);
    d_ = numbers_.multiply(d_, (r + c) % 2 == 0 ? a : numbers_.negate(a));
    pivots_.push_back(original(pivot));

    for (std::size_t i = 0; i < rows_.size(); ++i) {
      if (i == p || numbers_.is_zero(cells_(i, k))) continue;
      const Value m = numbers_.negate(numbers_.divide(cells_(i, k), a));
      for (std::size_t j = 0; j < columns_.size(); ++j) {
        if (j == k || numbers_.is_zero(cells_(p, j))) continue;
        cells_(i, j) = numbers_.add(cells_(i, j), numbers_.multiply(cells_(p, j), m));
      }
      cells_(i, k) = m;
    }
  }

  S numbers_;
  Matrix<Value> cells_;
  std::vector<Label> rows_;
  std::vector<Label> columns_;
  Value d_;
  std::vector<Position> pivots_;
};

}  // namespace pivotwise
