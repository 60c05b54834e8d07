#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "pivotwise/large/kernels/lanes.hpp"

namespace pivotwise {

/// The kernels work on tiles of this many rows and columns.
inline constexpr std::size_t tile = 4;
constexpr std::size_t padded(std::size_t count) { return (count + tile - 1) / tile * tile; }

/// A matrix of machine numbers, filled up with zeros to whole tiles.
template <class T>
class Padded {
 public:
  Padded() = default;
  Padded(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), stride_(padded(columns)), cells_(padded(rows) * stride_) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] std::size_t stride() const { return stride_; }
  T* operator[](std::size_t row) { return cells_.data() + row * stride_; }
  const T* operator[](std::size_t row) const { return cells_.data() + row * stride_; }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t stride_ = 0;
  std::vector<T> cells_;
};

using Dense = Padded<double>;
/// A matrix for whole numbers below 2^24 in size, such as residues, at half the memory of `Dense`.
using FloatMatrix = Padded<float>;

/// How doubles are calculated with: rounded, or exactly as residues of size about p/2 at most.
struct Arithmetic {
  static constexpr double largest_modulus = 0x1p23;
  /// So many products of residues can be added to one before the sum has to be reduced.
  static constexpr std::size_t delay = 256;
  static_assert((delay + 1) * (largest_modulus / 2 + 4) * (largest_modulus / 2 + 4) < 0x1p53);

  /// 0 for rounded arithmetic.
  double modulus = 0;
  double reciprocal = 0;

  static Arithmetic modulo(std::uint64_t p) {
    return {static_cast<double>(p), 1 / static_cast<double>(p)};
  }
  [[nodiscard]] bool is_exact() const { return modulus != 0; }
  [[nodiscard]] std::uint64_t prime() const { return static_cast<std::uint64_t>(modulus); }

  /// Returns a residue of `value` of size about p/2 at most. A multiple of the modulus becomes
  /// exactly 0. Requires `is_exact()`.
  template <class T>
  [[nodiscard, gnu::always_inline]] T reduce(T value) const {
    return value - nearest(value * reciprocal) * modulus;
  }
  /// The residue of `value`, from 0 to p − 1.
  [[nodiscard]] std::uint64_t canonical(double value) const {
    const double rest = reduce(value);
    return static_cast<std::uint64_t>(rest < 0 ? rest + modulus : rest);
  }
  /// 1 ÷ `value`, which must not be 0. Requires `is_exact()`.
  [[nodiscard]] double invert(double value) const;
};

}  // namespace pivotwise
