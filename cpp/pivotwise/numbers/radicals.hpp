#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "pivotwise/numbers/rationals.hpp"

namespace pivotwise {

/// A rational plus multiples of square roots. Roots of distinct square-free integers are linearly
/// independent, so this form is canonical.
struct Radical {
  struct Root {
    /// Square-free, and neither 0 nor 1. A negative one stands for i·√|radicand|. One above 10¹⁸
    /// may hide the square of a large prime, but never differs from another by a square.
    Integer radicand;
    Rational multiple;
    friend bool operator==(const Root&, const Root&) = default;
  };

  Rational rational;
  /// Real roots first, each kind in ascending size; no multiple is zero.
  std::vector<Root> roots;

  [[nodiscard]] bool is_rational() const { return roots.empty(); }
  [[nodiscard]] bool is_real() const { return roots.empty() || roots.back().radicand > 0; }
  friend bool operator==(const Radical& a, const Radical& b);
};

/// The rationals with i and all their square roots.
struct Radicals {
  using Value = Radical;

  /// The principal root. There always is one.
  static std::optional<Radical> square_root(const Rational& value);

  static Radical zero() { return {}; }
  static Radical one() { return {1}; }
  static Radical negate(const Radical& a);
  static Radical add(const Radical& a, const Radical& b);
  static Radical multiply(const Radical& a, const Radical& b);
  static Radical divide(const Radical& a, const Radical& b);
  static bool is_zero(const Radical& a) { return a.rational.is_zero() && a.roots.empty(); }
  static bool is_unit(const Radical& a) { return !is_zero(a); }
  static bool is_larger(const Radical& a, const Radical& b);
  static Effort effort(const Radical& a);
  static std::string text(const Radical& a);
  static std::string decimal(const Radical& a);

  /// Returns −1 or a factor g > 1 such that each radicand is a multiple of g or coprime to it.
  /// Requires that `roots` is not empty.
  static Integer generator(const std::vector<Radical::Root>& roots);
  /// Returns `a` with √g replaced by −√g, where g is a result of `generator`.
  static Radical conjugate(const Radical& a, const Integer& generator);
  /// The real and the imaginary part.
  static std::pair<Radical, Radical> parts(const Radical& a);
  /// A real `a` to 40 significant digits; exactly, if it is rational.
  static Rational approximate(const Radical& a);
  /// The least common denominator of the multiples.
  static Integer denominator_of(const Radical& a);
};

/// `multiple`·`factors` with its sign in front, as in "+2*i/17". `factors` may be empty.
std::string signed_term(const Rational& multiple, const std::string& factors);

static_assert(NumberSystem<Radicals>);

}  // namespace pivotwise
