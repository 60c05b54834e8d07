#pragma once

#include <cstddef>
#include <vector>

#include "pivotwise/core/matrix.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

using Row = std::vector<AnyValue>;
using Rows = std::vector<Row>;

Rows rows_of(const Matrix<AnyValue>& matrix);
Matrix<AnyValue> matrix_of(const Rows& rows);
Rows transposed(const Rows& rows);
/// The first `width` columns.
Rows left_part(Rows rows, std::size_t width);

/// Arithmetic on rows. It is exact, except that a rounded system's values count as equal when they
/// differ by a few units of the last digit: students round in many orders.
class Algebra {
 public:
  explicit Algebra(const AnyNumbers& system);

  [[nodiscard]] bool is_rounded() const { return tolerance_ != nullptr; }
  [[nodiscard]] bool is_zero(const AnyValue& a) const { return numbers.is_zero(a); }
  [[nodiscard]] bool is_zero(const Row& row) const { return lead(row) == row.size(); }
  [[nodiscard]] bool is_one(const AnyValue& a) const { return numbers.is_equal(a, one); }
  [[nodiscard]] bool is_negative(const AnyValue& a) const { return numbers.text(a)[0] == '-'; }
  /// `size` is the largest number that went into `a` or `b`, if that is known.
  [[nodiscard]] bool equal(const AnyValue& a, const AnyValue& b, const AnyValue& size = {}) const;
  [[nodiscard]] bool equal(const Row& a, const Row& b) const;
  [[nodiscard]] bool equal(const Rows& a, const Rows& b) const;
  /// The column of the first entry that is not zero, or the row's size.
  [[nodiscard]] std::size_t lead(const Row& row) const;

  /// A sum in which rounding has left only noise is zero.
  [[nodiscard]] AnyValue add(const AnyValue& a, const AnyValue& b) const;
  [[nodiscard]] AnyValue subtract(const AnyValue& a, const AnyValue& b) const {
    return add(a, numbers.negate(b));
  }
  void add_multiple(Row& row, const AnyValue& factor, const Row& other) const;
  [[nodiscard]] Rows scaled(const AnyValue& factor, Rows rows) const;
  /// The sum of the products, as far as `b` goes.
  [[nodiscard]] AnyValue dot(const Row& a, const Row& b) const;
  /// [A | I]
  [[nodiscard]] Rows with_identity(Rows rows) const;

  const AnyNumbers& numbers;
  const AnyValue one;

 private:
  AnyValue tolerance_;
};

}  // namespace pivotwise
