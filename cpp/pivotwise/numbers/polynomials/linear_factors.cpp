#include "pivotwise/numbers/polynomials/linear_factors.hpp"

#include <optional>

#include "pivotwise/numbers/polynomials/factoring.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"
#include "pivotwise/numbers/rational_functions.hpp"

namespace pivotwise {
namespace {

std::optional<Polynomial> square_root_of(const Polynomial& a) {
  if (!a.leading().is_rational()) return std::nullopt;
  Polynomial root(Radicals::square_root(a.leading().rational).value());
  for (const auto& [base, exponent] : factors_of(a)) {
    if (exponent % 2 != 0) return std::nullopt;
    for (std::size_t k = 0; k < exponent / 2; ++k) root = root * base / Polynomial(base.leading());
  }
  return root;
}

/// A factor by the formula for quadratic equations.
std::optional<Polynomial> by_discriminant(const Polynomial& a, std::size_t x) {
  const std::vector<Polynomial> c = a.in_powers_of(x);
  const auto root =
      c.size() == 3 ? square_root_of(c[1] * c[1] - c[0] * c[2] * Radical{4}) : std::nullopt;
  if (!root) return std::nullopt;
  return gcd(a, c[2] * Polynomial::power_of(x) * Radical{2} + c[1] - *root);
}

/// A factor of degree 1 is the tangent plane at any of its points. The points are sought on a line
/// along `x`, where the other parameters have values that are unlikely to be special.
std::optional<Polynomial> by_tangent(const Polynomial& a, std::size_t x) {
  const std::vector<std::size_t> parameters = a.parameters();
  const auto value_of = [](std::size_t k) { return Radical{static_cast<int>(7 * k * k * k + 4)}; };
  const auto on_line = [&](Polynomial b) {
    for (const std::size_t k : parameters) {
      if (k != x) b = substituted(b, k, RationalFunctions::constant(value_of(k))).top;
    }
    return b;
  };
  for (const Factor& factor : factors_of(on_line(a))) {
    for (const Radical& zero : zeros_of(factor.base)) {
      Polynomial plane;
      for (const std::size_t k : parameters) {
        const Polynomial slope =
            substituted(on_line(a.derivative(k)), x, RationalFunctions::constant(zero)).top;
        plane = plane + slope * (Polynomial::power_of(k) - Polynomial(k == x ? zero : value_of(k)));
      }
      if (!plane.is_constant() && a.divided_by(plane)) return plane.normalised();
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Polynomial> split_further(const Polynomial& a) {
  const std::vector<std::size_t> parameters = a.parameters();
  const Monomial degrees = a.degrees();
  for (const std::size_t x : parameters) {
    if (degrees[x] == 1 || parameters.size() == 1) return {a.normalised()};
  }
  std::optional<Polynomial> factor = by_tangent(a, parameters[0]);
  for (std::size_t k = 0; k < parameters.size() && !factor; ++k)
    factor = by_discriminant(a, parameters[k]);
  if (!factor || factor->is_constant() || factor->degree() == a.degree()) return {a.normalised()};
  std::vector<Polynomial> factors = split_further(*factor);
  for (const Polynomial& other : split_further(a / *factor)) factors.push_back(other);
  return factors;
}

}  // namespace pivotwise
