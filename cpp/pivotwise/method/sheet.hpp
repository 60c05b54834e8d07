#pragma once

#include <optional>
#include <vector>

#include "pivotwise/method/writer.hpp"

namespace pivotwise {

/// A table as it stands on paper, in any notation. In Gauss-Jordan notation a row that has had its
/// pivot carries that column's x, so the same cells are legal pivots in every notation.
struct Sheet {
  Notation notation = Notation::dictionary;
  std::vector<Label> rows;
  std::vector<Label> columns;
  Matrix<AnyValue> cells;
  AnyValue d;

  [[nodiscard]] bool is_legal(const AnyNumbers& numbers, Position at) const {
    return rows[at.row].is_y() && columns[at.column].is_x() && numbers.is_unit(cells[at]);
  }
  /// The places of the legal pivots, row by row.
  [[nodiscard]] std::vector<Position> legal_places(const AnyNumbers& numbers) const;
  /// The original row and column of a legal pivot.
  [[nodiscard]] Position original(Position at) const {
    return {rows[at.row].index, columns[at.column].index};
  }
  /// Why the cell at `at` is not a legal pivot, or nothing if it is one.
  [[nodiscard]] std::optional<Message> why_illegal(const AnyNumbers& numbers, Position at) const;

  /// For each cell of `sorted()`, its place in this sheet. Requires that there is no y row.
  [[nodiscard]] Matrix<Position> sorted_places() const;
  /// The sheet with its labels put in order. Gauss-Jordan notation moves only the rows.
  [[nodiscard]] Sheet sorted() const;

  [[nodiscard]] Table written(const Writer& write) const;
};

}  // namespace pivotwise
