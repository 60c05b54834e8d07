#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/numbers/radicals.hpp"

namespace pivotwise {

/// The total degree, then the exponent of each parameter. Parameters count from 1.
using Monomial = std::array<std::uint8_t, limits::parameters + 1>;

struct Term {
  Monomial monomial{};
  Radical coefficient;
  friend bool operator==(const Term&, const Term&) = default;
};

/// A polynomial in the parameters, over the radicals.
class Polynomial {
 public:
  Polynomial() = default;
  explicit Polynomial(const Radical& constant);
  /// From terms with distinct monomials, in any order.
  explicit Polynomial(std::vector<Term> terms);
  static Polynomial power_of(std::size_t parameter, std::size_t exponent = 1);

  /// In descending order of monomials, with no zero coefficient.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }
  [[nodiscard]] bool is_constant() const { return degree() == 0; }
  [[nodiscard]] std::size_t degree() const { return is_zero() ? 0 : terms_[0].monomial[0]; }
  /// The total degree, and the highest exponent of each parameter.
  [[nodiscard]] Monomial degrees() const;
  /// The parameters that occur.
  [[nodiscard]] std::vector<std::size_t> parameters() const;
  [[nodiscard]] Radical leading() const { return is_zero() ? Radical() : terms_[0].coefficient; }
  /// The coefficients of the powers of one parameter, from the constant up.
  [[nodiscard]] std::vector<Polynomial> in_powers_of(std::size_t parameter) const;
  [[nodiscard]] Polynomial derivative(std::size_t parameter) const;

  /// The monic multiple of this polynomial, times the least whole number that clears its fractions.
  /// Requires that it is not zero.
  [[nodiscard]] Polynomial normalised() const;
  [[nodiscard]] Integer common_denominator() const;

  /// Returns the exact quotient, or nothing if there is a remainder. `divisor` must not be zero.
  [[nodiscard]] std::optional<Polynomial> divided_by(const Polynomial& divisor) const;

  /// The remainder after division by a polynomial in one parameter.
  [[nodiscard]] Polynomial remainder(const Polynomial& divisor) const;

  /// `names[k - 1]` is the name of parameter k.
  [[nodiscard]] std::string text(const std::vector<std::string>& names) const;

  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Radical& factor);
  friend Polynomial operator-(const Polynomial& a);
  friend bool operator==(const Polynomial&, const Polynomial&) = default;

 private:
  std::vector<Term> terms_;
};

/// The exact quotient. Requires that `b` divides `a`.
Polynomial operator/(const Polynomial& a, const Polynomial& b);

inline Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }

/// A term whose factors are text, such as "a*b^2".
struct NamedTerm {
  Radical coefficient;
  std::string factors;

  void multiply_by(const std::string& factor, int exponent = 1);
};

/// Requires a term.
std::string sum_text(const std::vector<NamedTerm>& terms);

/// `text` in brackets if it is a sum.
std::string as_factor(const std::string& text);

}  // namespace pivotwise
