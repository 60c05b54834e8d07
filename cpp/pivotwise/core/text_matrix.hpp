#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "pivotwise/core/matrix.hpp"

namespace pivotwise {

/// Rows of text cells, at five bytes a cell beside the text. Rows may differ in length while a
/// notation is being read; every matrix that the library returns is a rectangle.
class TextMatrix {
 public:
  /// Cells, each followed by `terminator`.
  struct Row {
    std::string text;
    /// Where each terminator is.
    std::vector<std::uint32_t> ends;

    /// Makes a cell of what has been appended to `text`.
    void end_cell() {
      ends.push_back(static_cast<std::uint32_t>(text.size()));
      text += terminator;
    }
    void clear() {
      text.clear();
      ends.clear();
    }

    friend bool operator==(const Row&, const Row&) = default;
  };

  TextMatrix() = default;
  TextMatrix(std::initializer_list<std::initializer_list<std::string_view>> rows);

  /// The matrix whose cells are `cell(position)`, made row by row.
  template <class Function>
  static TextMatrix of(std::size_t rows, std::size_t columns, Function cell) {
    TextMatrix matrix;
    for (std::size_t i = 0; i < rows; ++i) {
      matrix.add_row();
      for (std::size_t j = 0; j < columns; ++j) matrix.add_cell(cell(Position{i, j}));
    }
    return matrix;
  }

  void add_row() { rows_.emplace_back(); }
  void add_row(Row row) { rows_.push_back(std::move(row)); }
  /// Appends a row in the form that `joined` returns.
  void add_joined_row(std::string joined);
  /// Appends to the last row. Requires a row.
  void add_cell(std::string_view text);

  [[nodiscard]] std::size_t rows() const { return rows_.size(); }
  [[nodiscard]] std::size_t columns() const { return rows_.empty() ? 0 : length(0); }
  [[nodiscard]] std::size_t length(std::size_t row) const { return rows_[row].ends.size(); }

  [[gnu::always_inline]] std::string_view operator()(std::size_t row, std::size_t column) const {
    const Row& cells = rows_[row];
    const std::size_t start = column == 0 ? 0 : cells.ends[column - 1] + 1;
    return {cells.text.data() + start, cells.ends[column] - start};
  }
  std::string_view operator[](Position at) const { return (*this)(at.row, at.column); }

  /// A row's cells in one piece, each followed by `terminator`.
  [[nodiscard]] std::string_view joined(std::size_t row) const { return rows_[row].text; }
  static constexpr char terminator = '\0';

  /// Whether the cells have no other characters than these.
  [[nodiscard]] bool has_only(std::string_view characters) const;

  friend bool operator==(const TextMatrix&, const TextMatrix&) = default;

 private:
  std::vector<Row> rows_;
};

}  // namespace pivotwise
