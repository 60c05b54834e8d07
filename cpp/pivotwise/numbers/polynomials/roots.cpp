#include "pivotwise/numbers/polynomials/roots.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"

namespace pivotwise {
namespace {

constexpr unsigned least_bits = 64;
constexpr unsigned most_bits = 1U << 15U;

/// Roughly log₂ of the size.
int size_of(const Radical& a) {
  const auto size = [](const Rational& q) {
    return static_cast<int>(bit_length(numerator(q))) -
           static_cast<int>(bit_length(denominator(q)));
  };
  int largest = a.rational.is_zero() ? -static_cast<int>(most_bits) : size(a.rational);
  for (const Radical::Root& root : a.roots)
    largest =
        std::max(largest, size(root.multiple) + static_cast<int>(bit_length(root.radicand) / 2));
  return largest;
}

/// Roughly log₂ of the size of each root, from the upper hull of the coefficients' sizes.
std::vector<int> sizes_of_roots(const Polynomial& a) {
  const std::vector<Term>& terms = a.terms();
  std::vector<int> sizes;
  for (std::size_t corner = 0; corner + 1 < terms.size();) {
    const auto slope = [&](std::size_t k) {
      return static_cast<double>(size_of(terms[k].coefficient) -
                                 size_of(terms[corner].coefficient)) /
             (terms[corner].monomial[0] - terms[k].monomial[0]);
    };
    std::size_t next = corner + 1;
    for (std::size_t k = next; k < terms.size(); ++k) next = slope(k) >= slope(next) ? k : next;
    sizes.resize(a.degree() - terms[next].monomial[0], static_cast<int>(slope(next)));
    corner = next;
  }
  return sizes;
}

}  // namespace

std::vector<Ball> balls_of(const Polynomial& a, unsigned bits) {
  std::vector<Ball> balls(a.degree() + 1, {.bits = bits});
  for (const Term& term : a.terms()) balls[term.monomial[0]] = Ball::around(term.coefficient, bits);
  return balls;
}

Ball value_at(const std::vector<Ball>& coefficients, const Ball& point) {
  Ball value{.bits = point.bits};
  for (auto c = coefficients.rbegin(); c != coefficients.rend(); ++c) value = value * point + *c;
  return value;
}

IsolatedRoots::IsolatedRoots(Polynomial polynomial)
    : polynomial_(std::move(polynomial)), bits_(least_bits) {
  polynomial_ = polynomial_ / Polynomial(polynomial_.leading());
  const std::vector<int> sizes = sizes_of_roots(polynomial_);
  for (const int size : sizes) bits_ += static_cast<unsigned>(std::max(-size, 0));
  // The starting points lie on a spiral, each turned by an angle that is no part of a full turn.
  const Ball turn =
      Ball::around({Rationals::fraction(-20, 29), {{-1, Rationals::fraction(21, 29)}}}, bits_);
  Ball direction = turn;
  for (const int size : sizes) {
    const Rational scale =
        size < 0 ? Rationals::fraction(1, Integer(1) << -size) : Rational(Integer(1) << size);
    centres_.push_back(direction * Ball::around({scale}, bits_));
    direction = direction * turn;
  }
  refine();
}

std::optional<Ball> IsolatedRoots::correction(std::size_t k) const {
  Ball product = coefficients_.back();
  for (std::size_t other = 0; other < centres_.size(); ++other) {
    if (other != k) product = product * (centres_[k] - centres_[other]);
  }
  const std::optional<Ball> reciprocal = product.reciprocal();
  if (!reciprocal) return std::nullopt;
  return value_at(coefficients_, centres_[k]) * *reciprocal;
}

bool IsolatedRoots::improve() {
  bool is_settled = true;
  for (std::size_t k = 0; k < centres_.size(); ++k) {
    const std::optional<Ball> step = correction(k);
    if (!step || step->least_size() <= 2 * step->radius) continue;
    centres_[k] = centres_[k] - *step;
    centres_[k].radius = 0;
    is_settled = false;
  }
  return is_settled;
}

// Discs of n times the corrections hold all n roots, and one that meets no other holds one. For
// real coefficients, that root is real if its disc is its own mirror image.
bool IsolatedRoots::isolate() {
  const auto is_real = [](const Term& term) { return term.coefficient.is_real(); };
  const bool has_mirror =
      std::all_of(polynomial_.terms().begin(), polynomial_.terms().end(), is_real);
  roots_ = centres_;
  for (std::size_t k = 0; k < roots_.size(); ++k) {
    const std::optional<Ball> step = correction(k);
    if (!step) return false;
    Ball& root = roots_[k];
    root.radius = (step->most_size() + step->radius) * roots_.size();
    if (has_mirror && abs(root.imaginary) <= root.radius)
      root.radius += abs(std::exchange(root.imaginary, 0));
    for (std::size_t other = 0; other < k; ++other) {
      if (const Ball gap = root - roots_[other]; gap.least_size() <= gap.radius) return false;
    }
  }
  return true;
}

void IsolatedRoots::refine() {
  constexpr int most_steps = 300;
  do {
    if (bits_ > most_bits) throw Error("limit", say::RootsTooClose{});
    for (Ball& centre : centres_)
      centre = {centre.real * (Integer(1) << bits_), centre.imaginary * (Integer(1) << bits_), 0,
                2 * bits_};
    bits_ *= 2;
    coefficients_ = balls_of(polynomial_, bits_);
    for (int step = 0; step < most_steps && !improve(); ++step) {
    }
  } while (!isolate());
}

}  // namespace pivotwise
