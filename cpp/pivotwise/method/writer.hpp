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
};

}  // namespace pivotwise
