#include "pivotwise/numbers/polynomials/polynomial.hpp"

#include <algorithm>
#include <cstring>
#include <map>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/numbers/work_budget.hpp"

namespace pivotwise {
namespace {

struct Descending {
  bool operator()(const Monomial& a, const Monomial& b) const {
    return std::memcmp(a.data(), b.data(), a.size()) > 0;
  }
};

using Sum = std::map<Monomial, Radical, Descending>;

Monomial times(Monomial a, const Monomial& b) {
  if (a[0] + b[0] > UINT8_MAX) {
    throw Error("limit", say::DegreeTooLarge{});
  }
  for (std::size_t k = 0; k < a.size(); ++k) a[k] += b[k];
  return a;
}

/// Adds `term` times each of `terms`, from the one at `first`.
void add_products(Sum& sum, const Term& term, const std::vector<Term>& terms,
                  std::size_t first = 0) {
  for (std::size_t k = first; k < terms.size(); ++k) {
    Radical product = Radicals::multiply(term.coefficient, terms[k].coefficient);
    const auto [at, is_new] = sum.try_emplace(times(term.monomial, terms[k].monomial));
    at->second = is_new ? std::move(product) : Radicals::add(at->second, product);
    if (Radicals::is_zero(at->second)) sum.erase(at);
  }
  // An intermediate product may have more terms than a finished value.
  constexpr std::size_t room = 40;
  WorkBudget::check_terms(sum.size() / room);
}

Term lowered(Term term, std::size_t parameter, std::uint8_t by) {
  term.monomial[parameter] -= by;
  term.monomial[0] -= by;
  return term;
}

}  // namespace

Polynomial::Polynomial(const Radical& constant) {
  if (!Radicals::is_zero(constant)) terms_.push_back({{}, constant});
}

Polynomial::Polynomial(std::vector<Term> terms) {
  Sum sorted;
  for (Term& term : terms) sorted[term.monomial] = std::move(term.coefficient);
  for (auto& [monomial, coefficient] : sorted) terms_.push_back({monomial, std::move(coefficient)});
}

Polynomial Polynomial::power_of(std::size_t parameter, std::size_t exponent) {
  Polynomial power(Radicals::one());
  power.terms_[0].monomial[0] = power.terms_[0].monomial[parameter] =
      static_cast<std::uint8_t>(exponent);
  return power;
}

Monomial Polynomial::degrees() const {
  Monomial highest{};
  for (const Term& term : terms_) {
    for (std::size_t k = 0; k < highest.size(); ++k)
      highest[k] = std::max(highest[k], term.monomial[k]);
  }
  return highest;
}

std::vector<std::size_t> Polynomial::parameters() const {
  const Monomial highest = degrees();
  std::vector<std::size_t> found;
  for (std::size_t k = 1; k < highest.size(); ++k) {
    if (highest[k] > 0) found.push_back(k);
  }
  return found;
}

std::vector<Polynomial> Polynomial::in_powers_of(std::size_t parameter) const {
  std::vector<Polynomial> coefficients(degrees()[parameter] + 1U);
  for (const Term& term : terms_) {
    const std::uint8_t exponent = term.monomial[parameter];
    coefficients[exponent].terms_.push_back(lowered(term, parameter, exponent));
  }
  return coefficients;
}

Polynomial Polynomial::derivative(std::size_t parameter) const {
  Polynomial result;
  for (const Term& term : terms_) {
    if (term.monomial[parameter] == 0) continue;
    result.terms_.push_back(
        lowered({term.monomial, Radicals::multiply(term.coefficient, {term.monomial[parameter]})},
                parameter, 1));
  }
  return result;
}

Polynomial Polynomial::remainder(const Polynomial& divisor) const {
  const std::size_t x = divisor.parameters()[0];
  const Polynomial monic = divisor / Polynomial(divisor.leading());
  Polynomial rest = *this;
  for (std::size_t degree = degrees()[x]; degree >= monic.degree(); degree = rest.degrees()[x])
    rest = rest - rest.in_powers_of(x).back() * power_of(x, degree - monic.degree()) * monic;
  return rest;
}

Integer Polynomial::common_denominator() const {
  Integer common = 1;
  for (const Term& term : terms_) {
    if (const Integer own = Radicals::denominator_of(term.coefficient); own != 1)
      common = lcm(common, own);
  }
  return common;
}

Polynomial Polynomial::normalised() const {
  const Polynomial monic = *this * Radicals::divide(Radicals::one(), leading());
  return monic * Radical{monic.common_denominator()};
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  const Radical scale = Radicals::divide(Radicals::one(), divisor.leading());
  if (divisor.is_constant()) return *this * scale;
  Sum rest;
  for (const Term& term : terms_) rest.emplace_hint(rest.end(), term.monomial, term.coefficient);
  Polynomial quotient;
  while (!rest.empty()) {
    Term next{rest.begin()->first, Radicals::multiply(rest.begin()->second, scale)};
    for (std::size_t k = 0; k < next.monomial.size(); ++k) {
      if (next.monomial[k] < divisor.terms_[0].monomial[k]) return {};
      next.monomial[k] -= divisor.terms_[0].monomial[k];
    }
    rest.erase(rest.begin());
    add_products(rest, {next.monomial, Radicals::negate(next.coefficient)}, divisor.terms_, 1);
    quotient.terms_.push_back(std::move(next));
  }
  return quotient;
}

Polynomial operator/(const Polynomial& a, const Polynomial& b) { return a.divided_by(b).value(); }

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  Polynomial sum;
  sum.terms_.reserve(a.terms_.size() + b.terms_.size());
  auto other = b.terms_.begin();
  for (const Term& term : a.terms_) {
    while (other != b.terms_.end() && Descending()(other->monomial, term.monomial))
      sum.terms_.push_back(*other++);
    const bool meets = other != b.terms_.end() && other->monomial == term.monomial;
    Radical coefficient =
        meets ? Radicals::add(term.coefficient, (other++)->coefficient) : term.coefficient;
    if (!Radicals::is_zero(coefficient))
      sum.terms_.push_back({term.monomial, std::move(coefficient)});
  }
  sum.terms_.insert(sum.terms_.end(), other, b.terms_.end());
  WorkBudget::spend(sum.terms_.size() / 4);
  return sum;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  if (b.is_constant()) return a * b.leading();
  if (a.is_constant()) return b * a.leading();
  Sum sum;
  for (const Term& term : a.terms_) add_products(sum, term, b.terms_);
  Polynomial product;
  product.terms_.reserve(sum.size());
  for (auto& [monomial, coefficient] : sum)
    product.terms_.push_back({monomial, std::move(coefficient)});
  return product;
}

Polynomial operator*(const Polynomial& a, const Radical& factor) {
  if (Radicals::is_zero(factor)) return {};
  Polynomial product = a;
  if (factor == Radicals::one()) return product;
  for (Term& term : product.terms_) term.coefficient = Radicals::multiply(term.coefficient, factor);
  return product;
}

Polynomial operator-(const Polynomial& a) {
  Polynomial negative = a;
  for (Term& term : negative.terms_) term.coefficient = Radicals::negate(term.coefficient);
  return negative;
}

std::string as_factor(const std::string& text) {
  return text.find_first_of("+-", 1) == std::string::npos ? text : "(" + text + ")";
}

std::string Polynomial::text(const std::vector<std::string>& names) const {
  if (is_constant()) return Radicals::text(leading());
  std::vector<NamedTerm> named;
  for (const auto& [monomial, coefficient] : terms_) {
    NamedTerm& term = named.emplace_back(NamedTerm{coefficient});
    for (std::size_t k = 1; k <= names.size(); ++k) term.multiply_by(names[k - 1], monomial[k]);
  }
  return sum_text(named);
}

void NamedTerm::multiply_by(const std::string& factor, int exponent) {
  if (exponent > 0) (factors += factors.empty() ? "" : "*") += factor;
  if (exponent > 1) factors += "^" + std::to_string(exponent);
}

std::string sum_text(const std::vector<NamedTerm>& terms) {
  std::vector<std::string> pieces;
  for (const auto& [coefficient, factors] : terms) {
    if (coefficient.is_rational()) {
      pieces.push_back(signed_term(coefficient.rational, factors));
      continue;
    }
    std::string piece = Radicals::text(coefficient);
    if (!factors.empty()) piece = as_factor(piece).append("*").append(factors);
    pieces.push_back(piece[0] == '-' ? piece : "+" + piece);
  }
  // 2-λ, not -λ+2.
  if (pieces.size() == 2 && pieces[0][0] == '-' && pieces[1][0] == '+')
    std::swap(pieces[0], pieces[1]);
  std::string sum;
  for (const std::string& piece : pieces) sum += piece;
  return sum[0] == '+' ? sum.substr(1) : sum;
}

}  // namespace pivotwise
