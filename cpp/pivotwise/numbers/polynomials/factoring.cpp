#include "pivotwise/numbers/polynomials/factoring.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"
#include "pivotwise/numbers/residues.hpp"
#include "pivotwise/numbers/small_prime.hpp"
#include "pivotwise/numbers/work_budget.hpp"

// A factor of degree 1 or 2 has its zeros among the numbers a + b·i modulo any prime p ≡ 3 (mod 4).
// They are found there by trial, and Newton's method lifts them until they determine the factor.
namespace pivotwise {
namespace {

struct Gaussian {
  Integer re;
  Integer im;
};

Gaussian multiply(const Gaussian& a, const Gaussian& b, const Integer& m) {
  WorkBudget::spend(1 + bit_length(m) / 32);
  return {(a.re * b.re - a.im * b.im) % m, (a.re * b.im + a.im * b.re) % m};
}

std::vector<Integer> whole_coefficients(const Polynomial& f) {
  std::vector<Integer> coefficients(f.degree() + 1);
  for (const Term& term : f.terms())
    coefficients[term.monomial[0]] = numerator(term.coefficient.rational);
  return coefficients;
}

std::vector<Word> residues_of(const std::vector<Integer>& f, Word p) {
  std::vector<Word> residues(f.size());
  for (std::size_t k = 0; k < f.size(); ++k) residues[k] = residue(f[k], p);
  return residues;
}

std::vector<Gaussian> zeros_modulo(const std::vector<Word>& f, Word p) {
  WorkBudget::spend(static_cast<std::size_t>(p * p * f.size() / 100));
  std::vector<Gaussian> zeros;
  for (Word k = 0; k < p * p; ++k) {
    const Word a = k % p;
    const Word b = k / p;
    Word re = 0;
    Word im = 0;
    for (auto c = f.rbegin(); c != f.rend(); ++c) {
      im = (std::exchange(re, (re * a + im * (p - b) + *c) % p) * b + im * a) % p;
    }
    if (re == 0 && im == 0) zeros.push_back({a, b});
  }
  return zeros;
}

Gaussian newton_step(const Gaussian& z, const std::vector<Integer>& f, const Integer& m) {
  Gaussian value;
  Gaussian slope;
  for (auto c = f.rbegin(); c != f.rend(); ++c) {
    slope = multiply(slope, z, m);
    slope = {slope.re + value.re, slope.im + value.im};
    value = multiply(value, z, m);
    value.re += *c;
  }
  const Residues residues(m);
  const Integer scale =
      residues.divide(1, residues.reduce(slope.re * slope.re + slope.im * slope.im));
  const Gaussian step = multiply(value, {slope.re * scale, -slope.im * scale}, m);
  return {z.re - step.re, z.im - step.im};
}

/// The linear and quadratic factors of a normalised, square-free `f` with rational coefficients.
std::vector<Polynomial> small_factors(Polynomial f, std::size_t x) {
  const std::vector<Integer> whole = whole_coefficients(f);
  const std::vector<Integer> slope = whole_coefficients(f.derivative(x));
  Word p = 3;
  while (!is_prime(p) || residue(whole.back(), p) == 0 ||
         gcd_degree(residues_of(whole, p), residues_of(slope, p), p) > 0) {
    p += 4;
  }
  std::vector<Gaussian> zeros = zeros_modulo(residues_of(whole, p), p);
  // Landau's inequality bounds the leading coefficient times the sum or the product of two zeros.
  Integer bound;
  for (const Integer& c : whole) bound += 4 * abs(c);
  Integer m = p;
  while (m <= bound) {
    m *= m;
    for (Gaussian& z : zeros) z = newton_step(z, whole, m);
  }

  std::vector<Polynomial> found;
  const auto try_factor = [&](const std::vector<Gaussian>& lower) {
    Polynomial candidate = Polynomial::power_of(x, lower.size()) * Radical{whole.back()};
    for (std::size_t k = 0; k < lower.size(); ++k) {
      const Integer c = Residues(m).reduce(lower[k].re * whole.back());
      if (lower[k].im % m != 0) return;
      candidate = candidate + Polynomial::power_of(x, k) * Radical{2 * c > m ? c - m : c};
    }
    if (gcd(f, candidate).degree() != lower.size()) return;
    found.push_back(candidate.normalised());
    f = f / candidate;
  };
  for (const Gaussian& z : zeros) try_factor({{-z.re, -z.im}});
  for (std::size_t j = 0; j < zeros.size(); ++j) {
    for (std::size_t k = 0; k < j; ++k) {
      try_factor({multiply(zeros[j], zeros[k], m),
                  {-zeros[j].re - zeros[k].re, -zeros[j].im - zeros[k].im}});
    }
  }
  return found;
}

/// A square-free multiple of `f` with rational coefficients, from the product of its conjugates.
Polynomial rational_multiple(Polynomial f, std::size_t x) {
  for (;;) {
    std::vector<Radical::Root> roots;
    std::vector<Term> terms = f.terms();
    for (const Term& term : terms)
      roots.insert(roots.end(), term.coefficient.roots.begin(), term.coefficient.roots.end());
    if (roots.empty()) return (f / gcd(f, f.derivative(x))).normalised();
    const Integer generator = Radicals::generator(roots);
    for (Term& term : terms) term.coefficient = Radicals::conjugate(term.coefficient, generator);
    f = f * Polynomial(std::move(terms));
  }
}

/// Splits a square-free polynomial that has no content.
void split(Polynomial f, std::size_t exponent, std::vector<Factor>& factors) {
  if (const auto parameters = f.parameters(); parameters.size() == 1 && f.degree() > 1) {
    for (const Polynomial& candidate :
         small_factors(rational_multiple(f, parameters[0]), parameters[0])) {
      const Polynomial shared = gcd(f, candidate);
      if (shared.is_constant()) continue;
      factors.push_back({shared, exponent});
      f = f / shared;
    }
  }
  if (!f.is_constant()) factors.push_back({f.normalised(), exponent});
}

void collect(const Polynomial& a, std::vector<Factor>& factors) {
  const auto parameters = a.parameters();
  for (const std::size_t x : parameters) {
    if (const Polynomial part = content(a, x); !part.is_constant()) {
      collect(part, factors);
      return collect(a / part, factors);
    }
  }
  if (parameters.empty()) return;
  Polynomial repeated = gcd(a, a.derivative(parameters[0]));
  Polynomial once = a / repeated;
  for (std::size_t exponent = 1; !once.is_constant(); ++exponent) {
    const Polynomial more = gcd(once, repeated);
    split(once / more, exponent, factors);
    repeated = repeated / more;
    once = more;
  }
}

/// A square root, if it is a radical.
/// That of a + b√r is √((a + s)/2) ± √((a − s)/2), where s² = a² − b²r.
std::optional<Radical> root_of(const Radical& square) {
  if (square.is_rational()) return Radicals::square_root(square.rational);
  if (square.roots.size() > 1) return std::nullopt;
  const Radical norm =
      Radicals::multiply(square, Radicals::conjugate(square, Radicals::generator(square.roots)));
  const Radical s = Radicals::square_root(norm.rational).value();
  if (!s.is_rational()) return std::nullopt;
  const auto part = [&](const Rational& shift) {
    return Radicals::square_root(Rationals::divide(Rationals::add(square.rational, shift), 2))
        .value();
  };
  const Radical first = part(s.rational);
  const Radical second = part(Rationals::negate(s.rational));
  const Radical sum = Radicals::add(first, second);
  return Radicals::multiply(sum, sum) == square ? sum
                                                : Radicals::add(first, Radicals::negate(second));
}

}  // namespace

std::vector<Factor> factors_of(const Polynomial& a) {
  std::vector<Factor> factors;
  collect(a, factors);
  // k before k − 1 before k + 2, and those before the longer ones.
  const auto sort_key = [](const Factor& factor) {
    const Term& last = factor.base.terms().back();
    return std::tuple(factor.base.degree(), factor.base.terms().size(), factor.base.parameters(),
                      last.coefficient.rational);
  };
  for (auto next = factors.begin(); next != factors.end(); ++next) {
    std::iter_swap(next,
                   std::min_element(next, factors.end(), [&](const Factor& x, const Factor& y) {
                     return sort_key(x) < sort_key(y);
                   }));
  }
  return factors;
}

std::vector<Radical> zeros_of(const Polynomial& a) {
  if (a.parameters().size() != 1 || a.degree() > 2) return {};
  const std::vector<Polynomial> c = (a / Polynomial(a.leading())).in_powers_of(a.parameters()[0]);
  const Radical constant = Radicals::negate(c[0].leading());
  if (a.degree() == 1) return {constant};
  const Radical middle = Radicals::divide(c[1].leading(), {-2});
  const Radical square = Radicals::add(Radicals::multiply(middle, middle), constant);
  const auto root = root_of(square);
  if (!root) return {};
  return {Radicals::add(middle, Radicals::negate(*root)), Radicals::add(middle, *root)};
}

}  // namespace pivotwise
