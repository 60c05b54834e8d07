#pragma once

#include <optional>
#include <vector>

#include "pivotwise/numbers/polynomials/ball.hpp"
#include "pivotwise/numbers/polynomials/polynomial.hpp"

namespace pivotwise {

/// The complex roots of a square-free polynomial in one parameter, each in a disc that is proved
/// to hold it and no other.
class IsolatedRoots {
 public:
  /// Requires a degree of 2 or more, and that 0 is no root.
  explicit IsolatedRoots(Polynomial polynomial);

  [[nodiscard]] const std::vector<Ball>& roots() const { return roots_; }
  /// Doubles the precision. Throws `limit` if that goes on for too long.
  void refine();

 private:
  /// Takes a step of Weierstrass's method for each root, and returns whether none has moved much.
  bool improve();
  [[nodiscard]] std::optional<Ball> correction(std::size_t k) const;
  [[nodiscard]] bool isolate();

  Polynomial polynomial_;
  unsigned bits_;
  std::vector<Ball> coefficients_;
  std::vector<Ball> centres_;
  std::vector<Ball> roots_;
};

/// The coefficients of a polynomial in one parameter, from the constant up.
std::vector<Ball> balls_of(const Polynomial& a, unsigned bits);

Ball value_at(const std::vector<Ball>& coefficients, const Ball& point);

}  // namespace pivotwise
