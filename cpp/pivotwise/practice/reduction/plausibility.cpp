#include "pivotwise/practice/reduction/plausibility.hpp"

#include <algorithm>
#include <bit>

#include "pivotwise/input/text/characters.hpp"

namespace pivotwise {
namespace {

/// About the binary digits of a numerator and a denominator together. ±1 has none.
double bits_of(const Algebra& algebra, const AnyValue& value) {
  constexpr int most = 16;
  const auto width = static_cast<int>(std::bit_width(algebra.numbers.effort(value)));
  return std::clamp(width - 1, 0, most);
}

bool is_whole(const Algebra& algebra, const AnyValue& value) {
  return !contains(algebra.numbers.text(value), '/');
}

/// The first column in which `other` has made the own row zero, or the row's size.
std::size_t cleared_column(const Algebra& algebra, const Row& own, const Row& other,
                           const Row& meant) {
  std::size_t j = 0;
  while (j < own.size() &&
         !(algebra.is_zero(meant[j]) && !algebra.is_zero(own[j]) && !algebra.is_zero(other[j])))
    ++j;
  return j;
}

}  // namespace

double cost_of_operation(const Algebra& algebra, const StepRows& rows,
                         const Combination& combination, const Row& meant) {
  const AnyNumbers& numbers = algebra.numbers;
  const Multiple& own = combination.front();
  double cost = 0;
  bool avoids_fractions = combination.size() > 1 && is_whole(algebra, own.factor);
  for (std::size_t k = 1; k < combination.size(); ++k) {
    const Multiple& other = combination[k];
    const std::size_t column = cleared_column(algebra, rows[own], rows[other], meant);
    const bool is_aimed = column < meant.size();
    cost += other.is_new ? 3.3 : 3;
    if (!is_aimed) {
      cost += 3 + 1.5 * bits_of(algebra, other.factor);
    } else if (column != algebra.lead(rows[other]) && !algebra.is_one(rows[other][column])) {
      cost += 1;
    }
    // "a·R2 − b·R1" has the pivot as a, or a factor of it.
    avoids_fractions &= is_aimed && is_whole(algebra, other.factor) &&
                        numbers.is_unit(own.factor) &&
                        is_whole(algebra, numbers.divide(rows[other][column], own.factor));
  }
  if (algebra.is_one(own.factor)) return cost;
  const std::size_t lead = algebra.lead(meant);
  const bool makes_one = lead < meant.size() && algebra.equal(meant[lead], algebra.one);
  if (avoids_fractions) return cost + (algebra.is_negative(own.factor) ? 2.5 : 1.5);
  if (makes_one) return cost + (combination.size() > 1 ? 3.5 : 1.5);
  const auto is_one = [&](const AnyValue& entry) { return algebra.equal(entry, algebra.one); };
  const double of_factor = 2.5 + 1.5 * bits_of(algebra, own.factor);
  if (combination.size() > 1) return cost + of_factor;
  // A multiple of one row is a simple operation, whatever its factor.
  return std::min(of_factor, std::any_of(meant.begin(), meant.end(), is_one) ? 5 : simple_cost - 2);
}

double cost_of_slip(const Algebra& algebra, const Row& old, const Row& written, std::size_t column,
                    const AnyValue& meant, bool is_named) {
  const AnyValue& value = written[column];
  const AnyValue gap = algebra.numbers.add(value, algebra.numbers.negate(meant));
  double cost = is_named ? 0.5 : 2 + 0.8 * std::min(bits_of(algebra, gap), 8.0);
  if (!is_named && is_whole(algebra, value) && !is_whole(algebra, meant)) cost += 2;
  if (algebra.is_zero(value)) cost += algebra.is_zero(old[column]) ? 3 : 5;
  if (algebra.is_one(value) && column == algebra.lead(written)) cost += 3;
  return cost;
}

}  // namespace pivotwise
