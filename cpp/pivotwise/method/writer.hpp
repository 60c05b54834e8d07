#pragma once

#include <string>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/dictionary.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

using AnyDictionary = Dictionary<AnyNumbers>;

/// Turns values, and what is made of them, into text records.
struct Writer {
  const AnyNumbers& numbers;
  bool decimals = false;

  std::string operator()(const AnyValue& value) const {
    return decimals ? numbers.decimal(value) : numbers.text(value);
  }

  std::vector<std::string> operator()(const std::vector<AnyValue>& values) const {
    std::vector<std::string> texts;
    texts.reserve(values.size());
    for (const AnyValue& value : values) texts.push_back((*this)(value));
    return texts;
  }

  TextMatrix operator()(const Matrix<AnyValue>& matrix) const {
    return TextMatrix::of(matrix.rows(), matrix.columns(),
                          [&](Position at) { return (*this)(matrix[at]); });
  }

  Table operator()(const AnyDictionary& table) const {
    Table written{label_texts(table.rows()), label_texts(table.columns()), (*this)(table.cells()),
                  (*this)(table.d())};
    for (std::size_t i = 0; i < table.rows().size(); ++i) {
      if (table.is_zero_row(i)) written.zero_rows.push_back(written.rows[i]);
    }
    return written;
  }

  /// The last table with its labels put in order. Requires that it has no y row.
  [[nodiscard]] Table reordered(const AnyDictionary& last) const {
    const std::size_t order = last.rows().size();
    return {label_texts(numbered_labels('x', order)), label_texts(numbered_labels('y', order)),
            (*this)(in_label_order(last)), (*this)(last.d())};
  }
};

}  // namespace pivotwise
