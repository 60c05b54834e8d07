#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "pivotwise/practice/algebra/algebra.hpp"

namespace pivotwise {

/// All combinations of some rows, held as their reduced echelon form. Modulo a composite number it
/// is the Howell form, whose leading entries need not be units.
class RowSpace {
 public:
  /// Only the first `width` columns get leading entries. The others are carried along.
  RowSpace(const Algebra& algebra, Rows rows, std::size_t width = SIZE_MAX);

  [[nodiscard]] const Rows& basis() const { return basis_; }
  /// The column of each row's leading entry.
  [[nodiscard]] const std::vector<std::size_t>& leads() const { return leads_; }
  [[nodiscard]] std::size_t rank() const { return leads_.size(); }
  /// Whether every leading entry is 1, as it always is in a field.
  [[nodiscard]] bool is_reduced() const { return is_reduced_; }

  /// What is left of `row` once the basis has been taken out of it.
  [[nodiscard]] Row remainder(Row row) const;
  [[nodiscard]] bool contains(const Row& row) const { return algebra_->is_zero(remainder(row)); }
  [[nodiscard]] bool equals(const RowSpace& other) const;

  /// A vector v with basis · v = 0 for each of the first `width` columns that has no leading entry.
  /// Requires `is_reduced()`.
  [[nodiscard]] Rows null_vectors(std::size_t width) const;

 private:
  const Algebra* algebra_;
  Rows basis_;
  std::vector<std::size_t> leads_;
  bool is_reduced_ = true;
};

/// The determinant of a square matrix. O(n³).
AnyValue determinant_of(const Algebra& algebra, Rows rows);

/// B⁻¹·C for the rows [B | C], if B has an inverse.
std::optional<Rows> inverse_from(const Algebra& algebra, const Rows& rows, std::size_t order);

}  // namespace pivotwise
