#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace pivotwise {

/// A row and a column, counted from 0.
struct Position {
  std::size_t row = 0;
  std::size_t column = 0;

  friend bool operator==(const Position&, const Position&) = default;
};

/// A dense rectangle of values, stored by rows.
template <class T>
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns, const T& value = T())
      : rows_(rows), columns_(columns), cells_(rows * columns, value) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }

  T& operator()(std::size_t row, std::size_t column) { return cells_[row * columns_ + column]; }
  const T& operator()(std::size_t row, std::size_t column) const {
    return cells_[row * columns_ + column];
  }
  T& operator[](Position at) { return (*this)(at.row, at.column); }
  const T& operator[](Position at) const { return (*this)(at.row, at.column); }

  [[nodiscard]] std::span<T> cells() { return {cells_.data(), cells_.size()}; }
  [[nodiscard]] std::span<const T> cells() const { return {cells_.data(), cells_.size()}; }

  /// Deletes the row and the column through `at`, in place. O(rows · columns).
  void erase_cross(Position at) {
    std::size_t kept = 0;
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      if (k / columns_ == at.row || k % columns_ == at.column) continue;
      if (kept != k) cells_[kept] = std::move(cells_[k]);
      ++kept;
    }
    cells_.erase(cells_.begin() + static_cast<std::ptrdiff_t>(kept), cells_.end());
    --rows_;
    --columns_;
  }

  friend bool operator==(const Matrix&, const Matrix&) = default;

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<T> cells_;
};

/// The matrix whose entries are `entry(position)`, made row by row.
template <class Function>
auto tabulate(std::size_t rows, std::size_t columns, Function entry) {
  Matrix<decltype(entry(Position{}))> matrix(rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) matrix(i, j) = entry(Position{i, j});
  }
  return matrix;
}

}  // namespace pivotwise
