#include "pivotwise/operations/cases/region.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/method/conditions.hpp"
#include "pivotwise/numbers/polynomials/factoring.hpp"
#include "pivotwise/numbers/polynomials/linear_factors.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

namespace pivotwise {

RationalFunction Region::at(const RationalFunction& a) const {
  RationalFunction value = a;
  for (std::size_t k = 1; k < values_.size(); ++k) {
    if (const std::optional<RationalFunction>& known = values_[k])
      value = RationalFunctions::divide(substituted(value.top, k, *known),
                                        substituted(value.bottom, k, *known));
  }
  return value;
}

RationalFunction Region::reduced(const RationalFunction& a) const {
  if (relation_.is_zero()) return a;
  return RationalFunctions::divide({a.top.remainder(relation_)}, {a.bottom.remainder(relation_)});
}

bool Region::is_relation_parameter(const Polynomial& a) const {
  return !relation_.is_zero() && a.parameters() == relation_.parameters();
}

std::vector<Polynomial> Region::doubtful_factors(const Polynomial& a) const {
  std::vector<Polynomial> factors;
  for (Polynomial factor : vanishing_factors(a, *functions_)) {
    if (is_relation_parameter(factor)) factor = gcd(factor, relation_);
    for (const Polynomial& known : nonzero_) factor = factor / gcd(factor, known);
    if (functions_->is_number(factor)) continue;
    for (const Polynomial& part :
         functions_->has_exponential(factor) ? std::vector{factor} : split_further(factor))
      factors.push_back(part);
  }
  return factors;
}

std::optional<Region> Region::without(const Polynomial& a) const {
  const RationalFunction value = reduced(at({a}));
  if (value.top.is_zero()) return std::nullopt;
  Region rest = *this;
  for (const Polynomial& factor : doubtful_factors(value.top)) {
    if (!is_relation_parameter(factor)) {
      rest.nonzero_.push_back(factor);
      continue;
    }
    rest.relation_ = rest.relation_ / factor;
    if (rest.relation_.is_constant()) return std::nullopt;
  }
  return rest;
}

std::optional<Region> Region::rechecked() const {
  std::optional<Region> region = *this;
  region->nonzero_.clear();
  for (std::size_t k = 0; k < nonzero_.size() && region; ++k) region = region->without(nonzero_[k]);
  return region;
}

std::vector<Region> Region::where_zero(const Polynomial& a) const {
  const RationalFunction value = reduced(at({a}));
  if (value.top.is_zero()) return {*this};
  if (is_open()) return {with_unsolved(value.top)};
  std::vector<Region> regions;
  std::optional<Region> rest = *this;
  for (const Polynomial& factor : doubtful_factors(value.top)) {
    if (!rest) break;
    for (Region& part : rest->solved(factor)) regions.push_back(std::move(part));
    rest = rest->without(factor);
  }
  return regions;
}

Region Region::with_unsolved(const Polynomial& a) const {
  Region part = *this;
  part.unsolved_.push_back(a);
  return part;
}

// A value for t would not reach the t of sin t, which is a variable of its own.
bool Region::can_solve_for(std::size_t parameter) const {
  const auto has_it = [&](const Exponential& one) {
    return std::count(one.parameters.begin(), one.parameters.end(), parameter) > 0;
  };
  const Polynomial alone = Polynomial::power_of(parameter);
  return parameter <= functions_->names().size() && !functions_->is_number(alone) &&
         !is_relation_parameter(alone) &&
         std::none_of(functions_->exponentials().begin(), functions_->exponentials().end(), has_it);
}

void Region::add_with_value(std::vector<Region>& regions, std::size_t parameter,
                            const RationalFunction& value) const {
  Region part = *this;
  part.values_[parameter] = value;
  // The exceptions come first, since they keep the earlier values from dividing by zero.
  std::optional<Region> checked = part.rechecked();
  if (!checked) return;
  for (std::optional<RationalFunction>& earlier : checked->values_) {
    if (earlier) earlier = checked->at(*earlier);
  }
  regions.push_back(std::move(*checked));
}

std::vector<Region> Region::solved_for_one(const Polynomial& factor) const {
  const std::size_t x = factor.parameters()[0];
  const std::vector<Radical> zeros = can_solve_for(x) ? zeros_of(factor) : std::vector<Radical>();
  std::vector<Region> regions;
  for (const Radical& zero : zeros) add_with_value(regions, x, RationalFunctions::constant(zero));
  if (!zeros.empty()) return regions;
  if (!is_relation_parameter(factor) && !(relation_.is_zero() && can_solve_for(x)))
    return {with_unsolved(factor)};
  Region part = *this;
  part.relation_ = gcd(factor, relation_);
  if (part.relation_.is_constant()) return {};
  if (std::optional<Region> checked = part.rechecked()) regions.push_back(std::move(*checked));
  return regions;
}

// cos t = 0 says that e^(i·t) is i or −i.
std::vector<Region> Region::solved_for_exponentials(const Polynomial& factor) const {
  std::vector<Region> regions;
  std::optional<Region> rest = *this;
  for (const Factor& part : factors_of(factor)) {
    if (!rest) break;
    const std::vector<Radical> zeros = zeros_of(part.base);
    for (const Radical& zero : zeros)
      rest->add_with_value(regions, part.base.parameters()[0], RationalFunctions::constant(zero));
    if (zeros.empty()) regions.push_back(rest->with_unsolved(part.base));
    rest = rest->without(part.base);
  }
  return regions;
}

std::vector<Region> Region::solved(const Polynomial& factor) const {
  if (factor.parameters()[0] > functions_->names().size()) return solved_for_exponentials(factor);
  if (factor.parameters().size() == 1) return solved_for_one(factor);
  // The best parameter has the simplest coefficient that is nowhere zero.
  std::size_t x = 0;
  std::size_t least = SIZE_MAX;
  for (const std::size_t k : factor.parameters()) {
    const std::vector<Polynomial> c = factor.in_powers_of(k);
    if (c.size() != 2 || !can_solve_for(k)) continue;
    const std::size_t cost =
        (doubtful_factors(c[1]).empty() ? 0 : limits::terms) + c[1].degree() + c[1].terms().size();
    if (cost > least) continue;
    least = cost;
    x = k;
  }
  if (x == 0) return {with_unsolved(factor)};
  const std::vector<Polynomial> c = factor.in_powers_of(x);
  std::vector<Region> regions;
  if (const std::optional<Region> divisible = without(c[1]))
    divisible->add_with_value(regions, x, RationalFunctions::divide({-c[0]}, {c[1]}));
  for (const Region& level : where_zero(c[1])) {
    for (Region& part : level.where_zero(c[0])) regions.push_back(std::move(part));
  }
  return regions;
}

std::vector<Polynomial> Region::zero() const {
  std::vector<Polynomial> all;
  for (std::size_t k = 1; k < values_.size(); ++k) {
    if (const std::optional<RationalFunction>& value = values_[k])
      all.push_back((Polynomial::power_of(k) * value->bottom - value->top).normalised());
  }
  if (!relation_.is_zero()) all.push_back(relation_.normalised());
  all.insert(all.end(), unsolved_.begin(), unsolved_.end());
  return all;
}

std::vector<Condition> Region::equations() const {
  std::vector<Condition> all;
  for (std::size_t k = 1; k <= functions_->names().size(); ++k) {
    if (const std::optional<RationalFunction>& value = values_[k])
      all.push_back({functions_->names()[k - 1], functions_->text(*value)});
  }
  const std::vector<Polynomial> polynomials = zero();
  for (std::size_t k = all.size(); k < polynomials.size(); ++k)
    all.push_back({zero_text(polynomials[k], *functions_), "0"});
  return all;
}

}  // namespace pivotwise
