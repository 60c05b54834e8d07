#include "pivotwise/method/conditions.hpp"

#include <algorithm>

#include "pivotwise/numbers/polynomials/factoring.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

namespace pivotwise {

std::vector<Polynomial> vanishing_factors(const Polynomial& a, const RationalFunctions& functions) {
  std::vector<Polynomial> factors;
  Polynomial with_functions(Radicals::one());
  for (const auto& [base, exponent] : factors_of(a)) {
    if (!functions.has_exponential(base)) {
      factors.push_back(base);
    } else if (base.terms().size() > 1 && !functions.is_number(base)) {
      with_functions = with_functions * base;
    }
  }
  if (!with_functions.is_constant()) factors.push_back(with_functions);
  return factors;
}

std::string zero_text(const Polynomial& a, const RationalFunctions& functions) {
  return functions.has_exponential(a)
             ? zeros_in_functions(a, functions.names(), functions.exponentials())
             : a.text(functions.names());
}

std::vector<Condition> conditions_of(const Polynomial& a, const RationalFunctions& functions) {
  std::vector<Condition> conditions;
  for (const Polynomial& factor : vanishing_factors(a, functions)) {
    const std::vector<Radical> zeros =
        functions.has_exponential(factor) ? std::vector<Radical>() : zeros_of(factor);
    if (zeros.empty()) conditions.push_back({zero_text(factor, functions), "0"});
    for (const Radical& zero : zeros)
      conditions.push_back({functions.names()[factor.parameters()[0] - 1], Radicals::text(zero)});
  }
  return conditions;
}

std::vector<Condition> zero_conditions(const AnyNumbers& numbers, const AnyValue& value) {
  if (numbers.functions().names().empty()) return {};
  return conditions_of(numbers.exact(value).top, numbers.functions());
}

void add_conditions(std::vector<Condition>& conditions, const std::vector<Condition>& more) {
  for (const Condition& condition : more) {
    if (std::find(conditions.begin(), conditions.end(), condition) == conditions.end())
      conditions.push_back(condition);
  }
}

Invertibility invertibility(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                            const AnyValue& determinant, std::vector<Polynomial> divisors) {
  const RationalFunction value = numbers.exact(determinant);
  Invertibility found{numbers.functions().factored(value)};
  // Where an entry's denominator is zero, A is undefined, not singular. So those factors are
  // removed.
  Polynomial vanishing = value.top;
  std::vector<Polynomial> bottoms;
  for (const AnyValue& entry : matrix.cells()) bottoms.push_back(numbers.exact(entry).bottom);
  divisors.insert(divisors.begin(), bottoms.begin(), bottoms.end());
  for (const Polynomial& bottom : divisors) {
    add_conditions(found.undefined_when, conditions_of(bottom, numbers.functions()));
    while (!vanishing.is_constant()) {
      const Polynomial shared = gcd(vanishing, bottom);
      if (shared.is_constant()) break;
      vanishing = vanishing / shared;
    }
  }
  found.singular_when = conditions_of(vanishing, numbers.functions());
  return found;
}

}  // namespace pivotwise
