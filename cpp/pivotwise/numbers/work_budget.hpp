#pragma once

#include <cstddef>

namespace pivotwise {

/// While one lives, arithmetic on roots and parameters is counted against `limits::term_steps`.
/// A short matrix can ask for more of it than any machine has time for.
class Allowance {
 public:
  Allowance();
  ~Allowance();
  Allowance(const Allowance&) = delete;
  Allowance& operator=(const Allowance&) = delete;

  /// Counts products of two terms. Throws once they are used up.
  static void spend(std::size_t steps);
  /// Throws if one value has more than `limits::terms`.
  static void check_terms(std::size_t terms);
};

}  // namespace pivotwise
