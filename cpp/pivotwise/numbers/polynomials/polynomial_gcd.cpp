#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/numbers/small_prime.hpp"
#include "pivotwise/numbers/work_budget.hpp"

// Most gcds in a table are 1 or one of the two arguments. An image modulo a prime proves that
// cheaply, and only the other cases need a sequence of remainders.
namespace pivotwise {
namespace {

/// A prime modulo which −1 and the small primes are squares, so the usual radicals have images.
constexpr Word prime = 2147477809;
constexpr std::array<std::pair<int, Word>, 10> square_roots{{{-1, 119620273},
                                                             {2, 853661430},
                                                             {3, 706743464},
                                                             {5, 241189742},
                                                             {7, 585479023},
                                                             {11, 949271757},
                                                             {13, 310848380},
                                                             {17, 976003598},
                                                             {19, 721089476},
                                                             {23, 473005202}}};

constexpr bool are_square_roots() {
  for (const auto& [square, root] : square_roots) {
    if (root * root % prime != (prime + static_cast<Word>(square)) % prime) return false;
  }
  return true;
}
static_assert(are_square_roots());

std::optional<Word> image(const Rational& a) {
  const Word bottom = residue(denominator(a), prime);
  if (bottom == 0) return {};
  return residue(numerator(a), prime) * inverse_modulo(bottom, prime) % prime;
}

std::optional<Word> image(const Radical& a) {
  std::optional<Word> sum = image(a.rational);
  for (auto [radicand, multiple] : a.roots) {
    std::optional<Word> term = image(multiple);
    if (!sum || !term) return {};
    for (const auto& [square, root] : square_roots) {
      if (square < 0 ? radicand > 0 : radicand % square != 0) continue;
      radicand /= square;
      term = *term * root % prime;
    }
    if (radicand != 1) return {};
    sum = (*sum + *term) % prime;
  }
  return sum;
}

/// The value of each term at a fixed point that has no pattern.
std::optional<std::vector<Word>> term_images(const Polynomial& a) {
  static const auto point = [] {
    std::array<Word, limits::parameters + 1> values{};
    for (Word k = 0; k < values.size(); ++k)
      values[k] = power_modulo(7, (k + 11) * (k + 12) * (k * k + 1'000'003), prime);
    return values;
  }();
  std::vector<Word> values;
  for (const auto& [monomial, coefficient] : a.terms()) {
    std::optional<Word> value = image(coefficient);
    if (!value) return {};
    for (std::size_t k = 1; k < monomial.size(); ++k) {
      if (monomial[k] > 0) value = *value * power_modulo(point[k], monomial[k], prime) % prime;
    }
    values.push_back(*value);
  }
  WorkBudget::spend(values.size() / 2);
  return values;
}

/// For each parameter, a degree that the gcd does not exceed. The gcd divides the images, and keeps
/// its degree in them as long as one of them does.
Monomial degree_bounds(const Polynomial& a, const Polynomial& b) {
  const std::array polynomials{&a, &b};
  const std::array images{term_images(a), term_images(b)};
  const std::array degrees{a.degrees(), b.degrees()};
  Monomial bounds{};
  for (std::size_t k = 1; k < bounds.size(); ++k) {
    bounds[k] = std::min(degrees[0][k], degrees[1][k]);
    if (bounds[k] == 0 || !images[0] || !images[1]) continue;
    std::array<std::vector<Word>, 2> in_k;
    for (std::size_t side = 0; side < 2; ++side) {
      in_k[side].resize(degrees[side][k] + 1U);
      for (std::size_t t = 0; t < images[side]->size(); ++t) {
        Word& sum = in_k[side][polynomials[side]->terms()[t].monomial[k]];
        sum = (sum + (*images[side])[t]) % prime;
      }
    }
    if (in_k[0].back() != 0 && in_k[1].back() != 0) {
      bounds[k] = static_cast<std::uint8_t>(gcd_degree(in_k[0], in_k[1], prime));
    }
  }
  return bounds;
}

/// The gcd of `start` and the coefficients of `a` in one parameter, the shortest first.
Polynomial gcd_with_coefficients(Polynomial start, const Polynomial& a, std::size_t parameter) {
  const std::vector<Polynomial> coefficients = a.in_powers_of(parameter);
  const auto shortest = std::min_element(
      coefficients.begin(), coefficients.end(),
      [](const auto& x, const auto& y) { return x.terms().size() - 1 < y.terms().size() - 1; });
  start = gcd(start, *shortest);
  for (const Polynomial& coefficient : coefficients) start = gcd(start, coefficient);
  return start;
}

/// The remainder of a multiple of `a` on division by `b`, as polynomials in one parameter.
Polynomial pseudo_remainder(Polynomial a, const Polynomial& b, std::size_t parameter) {
  const std::size_t degree = b.degrees()[parameter];
  const Polynomial lead = b.in_powers_of(parameter).back();
  while (!a.is_zero() && a.degrees()[parameter] >= degree) {
    const Polynomial top = a.in_powers_of(parameter).back();
    const Polynomial shared = gcd(top, lead);
    a = a * (lead / shared) +
        -(top / shared) * Polynomial::power_of(parameter, a.degrees()[parameter] - degree) * b;
  }
  return a;
}

Polynomial by_remainders(Polynomial a, Polynomial b, std::size_t parameter) {
  const Polynomial content_a = content(a, parameter);
  const Polynomial content_b = content(b, parameter);
  a = a / content_a;
  b = b / content_b;
  if (a.degrees()[parameter] < b.degrees()[parameter]) std::swap(a, b);
  for (;;) {
    const Polynomial rest = pseudo_remainder(a, b, parameter);
    if (rest.is_zero()) return (b * gcd(content_a, content_b)).normalised();
    a = std::exchange(b, (rest / content(rest, parameter)).normalised());
  }
}

}  // namespace

Polynomial content(const Polynomial& a, std::size_t parameter) {
  return gcd_with_coefficients({}, a, parameter);
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
  if (a.is_zero() || a == b) return b.normalised();
  if (b.is_zero()) return a.normalised();
  const Monomial bounds = a.is_constant() || b.is_constant() ? Monomial{} : degree_bounds(a, b);
  if (bounds == Monomial{}) return Polynomial(Radicals::one());
  for (const auto& [part, whole] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    const Monomial degrees = part->degrees();
    if (std::equal(bounds.begin() + 1, bounds.end(), degrees.begin() + 1) &&
        whole->divided_by(*part)) {
      return part->normalised();
    }
  }
  const std::array degrees{a.degrees(), b.degrees()};
  std::size_t main = 0;
  const auto steps = [&](std::size_t k) { return degrees[0][k] + degrees[1][k] - 2 * bounds[k]; };
  for (std::size_t k = 1; k < bounds.size(); ++k) {
    if (bounds[k] > 0) {
      if (main == 0 || steps(k) < steps(main)) main = k;
    } else if (degrees[0][k] + degrees[1][k] > 0) {
      return gcd_with_coefficients(content(a, k), b, k);
    }
  }
  return by_remainders(a, b, main);
}

}  // namespace pivotwise
