#include "pivotwise/method/conditions.hpp"

#include <algorithm>

#include "pivotwise/numbers/polynomials/factoring.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

namespace pivotwise {
namespace {

std::vector<Condition> conditions_of(const Polynomial& a, const std::vector<std::string>& names) {
  std::vector<Condition> conditions;
  for (const Factor& factor : factors_of(a)) {
    const std::vector<Radical> zeros = zeros_of(factor.base);
    if (zeros.empty()) conditions.push_back({factor.base.text(names), "0"});
    for (const Radical& zero : zeros) {
      conditions.push_back({names[factor.base.parameters()[0] - 1], Radicals::text(zero)});
    }
  }
  return conditions;
}

}  // namespace

std::vector<Condition> zero_conditions(const AnyNumbers& numbers, const AnyValue& value) {
  if (numbers.functions().names().empty()) return {};
  return conditions_of(numbers.exact(value).top, numbers.functions().names());
}

void add_conditions(std::vector<Condition>& conditions, const std::vector<Condition>& more) {
  for (const Condition& condition : more) {
    if (std::find(conditions.begin(), conditions.end(), condition) == conditions.end())
      conditions.push_back(condition);
  }
}

Invertibility invertibility(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                            const AnyValue& determinant) {
  const RationalFunction value = numbers.exact(determinant);
  Invertibility found{numbers.functions().factored(value)};
  // Where an entry's denominator is zero, A is undefined, not singular. So those factors are
  // removed.
  Polynomial vanishing = value.top;
  for (const AnyValue& entry : matrix.cells()) {
    const Polynomial bottom = numbers.exact(entry).bottom;
    add_conditions(found.undefined_when, conditions_of(bottom, numbers.functions().names()));
    while (!vanishing.is_constant()) {
      const Polynomial shared = gcd(vanishing, bottom);
      if (shared.is_constant()) break;
      vanishing = vanishing / shared;
    }
  }
  found.singular_when = conditions_of(vanishing, numbers.functions().names());
  return found;
}

}  // namespace pivotwise
