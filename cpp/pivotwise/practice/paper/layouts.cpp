#include "pivotwise/practice/paper/layouts.hpp"

#include <algorithm>

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/practice/attempts.hpp"

namespace pivotwise {

std::vector<Attempt> blocks_of(const Attempt& whole, std::size_t height, std::size_t width) {
  const TextMatrix& cells = whole.cells;
  if (cells.rows() % height != 0 || cells.columns() % width != 0 || !whole.rows.empty() ||
      (cells.rows() == height && cells.columns() == width))
    return {whole};
  std::vector<Attempt> blocks;
  for (std::size_t top = 0; top < cells.rows(); top += height) {
    for (std::size_t left = 0; left < cells.columns(); left += width) {
      blocks.push_back({.cells = TextMatrix::of(height, width, [&](Position at) {
                          return cells(top + at.row, left + at.column);
                        })});
    }
  }
  return blocks;
}

std::string as_tuple(const TextMatrix& cells) {
  std::string tuple;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j)
      (tuple += tuple.empty() ? "(" : "; ") += cells(i, j);
  }
  return tuple + ')';
}

bool is_formula(const TextMatrix& cells, const Vocabulary& vocabulary) {
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j) {
      std::string_view cell = cells(i, j);
      if (!take(cell, "-")) take(cell, "+");
      const std::string_view name = take_while(cell, is_letter);
      if (name.size() != 1 || name == "i") return false;
      for (const std::string& parameter : vocabulary.parameters) {
        if (parameter.starts_with(name)) return false;
      }
    }
  }
  return true;
}

bool is_column(const std::vector<std::string>& lines, const Vocabulary& vocabulary) {
  const auto is_entry = [&](const std::string& line) {
    const bool is_sum = vocabulary.parameters.empty() && contains(line, '_');
    return (is_sum || count_entries(line) == 1) && !has_outside(line, ",;|\t");
  };
  return vocabulary.has_b && lines.size() > 1 && lines.size() + 1 == vocabulary.columns &&
         std::all_of(lines.begin(), lines.end(), is_entry);
}

TextMatrix without_repeats(const TextMatrix& cells) {
  constexpr std::size_t order = 3;
  if (cells.rows() * cells.columns() != order * (order + 2) || cells.rows() == 1 ||
      cells.columns() == 1)
    return cells;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j) {
      if (cells(i, j) != cells(i % order, j % order)) return cells;
    }
  }
  return TextMatrix::of(order, order, [&](Position at) { return cells(at.row, at.column); });
}

}  // namespace pivotwise
