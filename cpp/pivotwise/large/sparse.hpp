#pragma once

#include <optional>
#include <vector>

#include "pivotwise/input/values/entries.hpp"

namespace pivotwise {

/// Order reduction on the nonzero fractions alone, with Markowitz's rule: the pivot whose row and
/// column make the fewest products. It keeps each step, so it can also solve.
class SparseElimination {
 public:
  /// Nothing if fill or long numbers make it cost more than the modular methods would.
  /// Requires a square matrix of rationals.
  static std::optional<SparseElimination> of(const Entries& entries);

  [[nodiscard]] const Rational& determinant() const { return d_; }
  /// Nothing unless the inverse is sparse too. Requires a determinant other than 0.
  [[nodiscard]] std::optional<TextMatrix> inverse() const;

 private:
  struct Entry {
    std::size_t index;
    Rational value;
  };
  using Line = std::vector<Entry>;

  struct Step {
    Position at;
    Rational pivot;
    /// The rest of the pivot's row.
    Line row;
    /// The multiple of that row which was added to each other row.
    Line multipliers;
  };

  class Table;

  /// Goes through the arithmetic of one row of A⁻¹ with `Value`s.
  template <class Value, class Add, class Divide>
  std::vector<Value> inverse_row(std::size_t row, Add add_product, Divide divide) const;

  std::vector<Step> steps_;
  Rational d_ = 1;
};

}  // namespace pivotwise
