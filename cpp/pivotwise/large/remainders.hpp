#pragma once

#include <vector>

#include "pivotwise/large/kernels/limbs.hpp"
#include "pivotwise/large/kernels/product.hpp"
#include "pivotwise/large/tuning.hpp"
#include "pivotwise/numbers/integer.hpp"

namespace pivotwise {

Limbs to_limbs(const Integer& value);
Integer from_limbs(const Limbs& value);

/// Chinese remaindering of many numbers at once, as a matrix product, straight into decimal limbs:
/// X = Σ yₖ · P/pₖ − q·P, where yₖ = X ÷ (P/pₖ) modulo pₖ, and q is the whole number nearest Σ
/// yₖ/pₖ.
class ChineseRemainders {
 public:
  /// Takes `count` numbers at a time. P is the product of the `primes`.
  ChineseRemainders(std::vector<Arithmetic> primes, std::size_t count, const Tuning& tuning);

  /// 1 ÷ (P/pₖ) modulo pₖ.
  [[nodiscard]] double weight(std::size_t k) const;

  /// The caller writes the yₖ of all numbers into row k, and then calls `combine`.
  Dense& input() { return input_; }
  /// Calculates the numbers for `read`. Each is congruent to its X modulo P, and equals X if |X| <
  /// P/4.
  void combine();
  void read(std::size_t column, Limbs& number) const { number.read(output_, column); }

 private:
  /// The limbs of P/pₖ as columns, for the primes of one block. After the last comes P.
  [[nodiscard]] Dense basis(std::size_t first) const;

  std::vector<Arithmetic> primes_;
  Limbs product_;
  std::vector<Dense> cached_bases_;
  Dense input_;
  Dense output_;
  PackedStrips strips_;
};

}  // namespace pivotwise
