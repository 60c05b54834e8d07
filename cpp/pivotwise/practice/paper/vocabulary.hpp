#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pivotwise {

/// What the reader of a student's paper knows about the problem.
struct Vocabulary {
  /// The size of a row reduction's matrices, with b or I.
  std::size_t rows = 0;
  std::size_t columns = 0;
  bool has_b = false;
  bool is_determinant = false;
  bool is_inverse = false;
  /// The determinant is that of A − λI.
  bool is_eigen = false;
  /// The matrix's parameters, such as "k" and "a_1".
  std::vector<std::string> parameters;

  [[nodiscard]] bool is_echelon() const { return !has_b && !is_determinant && !is_inverse; }
  [[nodiscard]] bool is_parameter(std::string_view name) const {
    return std::find(parameters.begin(), parameters.end(), name) != parameters.end();
  }
};

}  // namespace pivotwise
