#include "pivotwise/practice/algebra/row_space.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/numbers/residues.hpp"

namespace pivotwise {
namespace {

Integer residue_of(const AnyNumbers& numbers, const AnyValue& value) {
  return numerator(numbers.exact(value).top.leading().rational);
}

/// Leaves at most one entry that is not zero in `column` from row `top` down, and puts it in that
/// row. Returns whether the rows were swapped an odd number of times.
bool clear_below(const Algebra& algebra, Rows& rows, std::size_t top, std::size_t column) {
  const AnyNumbers& numbers = algebra.numbers;
  const auto is_better = [&](const AnyValue& a, const AnyValue& b) {
    if (numbers.is_zero(a) || numbers.is_zero(b)) return !numbers.is_zero(a);
    if (algebra.is_rounded()) return numbers.is_larger(a, b);
    if (numbers.is_unit(a) != numbers.is_unit(b)) return numbers.is_unit(a);
    return numbers.is_unit(a) ? numbers.effort(a) < numbers.effort(b)
                              : residue_of(numbers, a) < residue_of(numbers, b);
  };
  bool is_odd = false;
  // Where no entry is a unit, each round is one of Euclid's algorithm.
  for (bool is_clear = false; !is_clear;) {
    std::size_t best = top;
    for (std::size_t i = top + 1; i < rows.size(); ++i) {
      if (is_better(rows[i][column], rows[best][column])) best = i;
    }
    is_odd ^= best != top;
    std::swap(rows[top], rows[best]);
    const AnyValue pivot = rows[top][column];
    is_clear = true;
    for (std::size_t i = top + 1; i < rows.size(); ++i) {
      AnyValue& entry = rows[i][column];
      if (numbers.is_zero(entry)) continue;
      const bool divides = numbers.is_unit(pivot);
      const AnyValue times =
          divides ? numbers.divide(entry, pivot)
                  : numbers.from(Rational(residue_of(numbers, entry) / residue_of(numbers, pivot)));
      algebra.add_multiple(rows[i], numbers.negate(times), rows[top]);
      if (divides) entry = numbers.zero();
      is_clear &= numbers.is_zero(entry);
    }
  }
  return is_odd;
}

Row times(const Algebra& algebra, const AnyValue& factor, const Row& row) {
  Row product(row.size(), algebra.numbers.zero());
  algebra.add_multiple(product, factor, row);
  return product;
}

}  // namespace

RowSpace::RowSpace(const Algebra& algebra, Rows rows, std::size_t width) : algebra_(&algebra) {
  const AnyNumbers& numbers = algebra.numbers;
  width = std::min(width, rows.empty() ? 0 : rows[0].size());
  for (std::size_t j = 0; j < width && rank() < rows.size(); ++j) {
    const std::size_t top = rank();
    clear_below(algebra, rows, top, j);
    const AnyValue pivot = rows[top][j];
    if (numbers.is_zero(pivot)) continue;
    leads_.push_back(j);
    if (!numbers.is_unit(pivot)) {
      // The multiple of this row that has 0 here belongs to the space of the later rows.
      const Integer& modulus = numbers.modulus();
      const Rational killer(modulus / gcd(modulus, residue_of(numbers, pivot)));
      rows.push_back(times(algebra, numbers.from(killer), rows[top]));
      is_reduced_ = false;
      continue;
    }
    if (!algebra.is_one(pivot))
      rows[top] = times(algebra, numbers.divide(algebra.one, pivot), rows[top]);
    rows[top][j] = algebra.one;
    for (std::size_t i = 0; i < top; ++i) {
      if (!numbers.is_zero(rows[i][j]))
        algebra.add_multiple(rows[i], numbers.negate(rows[i][j]), rows[top]);
    }
  }
  rows.resize(rank());
  basis_ = std::move(rows);
}

Row RowSpace::remainder(Row row) const {
  const AnyNumbers& numbers = algebra_->numbers;
  for (std::size_t k = 0; k < rank(); ++k) {
    AnyValue factor = row[leads_[k]];
    if (numbers.is_zero(factor)) continue;
    if (const AnyValue& pivot = basis_[k][leads_[k]]; !algebra_->is_one(pivot)) {
      const Integer entry = residue_of(numbers, factor);
      const Integer lead = residue_of(numbers, pivot);
      const Integer shared = gcd(lead, numbers.modulus());
      if (entry % shared != 0) continue;
      const Residues smaller(numbers.modulus() / shared);
      factor = numbers.from(Rational(smaller.divide(entry / shared, lead / shared)));
    }
    algebra_->add_multiple(row, numbers.negate(factor), basis_[k]);
  }
  return row;
}

bool RowSpace::equals(const RowSpace& other) const {
  if (is_reduced_ && other.is_reduced_) return algebra_->equal(basis_, other.basis_);
  const auto holds = [](const RowSpace& space, const Rows& rows) {
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Row& row) { return space.contains(row); });
  };
  return holds(*this, other.basis_) && holds(other, basis_);
}

Rows RowSpace::null_vectors(std::size_t width) const {
  Rows vectors;
  for (std::size_t j = 0; j < width; ++j) {
    if (std::find(leads_.begin(), leads_.end(), j) != leads_.end()) continue;
    Row& vector = vectors.emplace_back(width, algebra_->numbers.zero());
    vector[j] = algebra_->one;
    for (std::size_t k = 0; k < rank() && leads_[k] < width; ++k)
      vector[leads_[k]] = algebra_->numbers.negate(basis_[k][j]);
  }
  return vectors;
}

AnyValue determinant_of(const Algebra& algebra, Rows rows) {
  AnyValue product = algebra.one;
  for (std::size_t k = 0; k < rows.size() && !algebra.is_zero(product); ++k) {
    if (clear_below(algebra, rows, k, k)) product = algebra.numbers.negate(product);
    product = algebra.numbers.multiply(product, rows[k][k]);
  }
  return product;
}

std::optional<Rows> inverse_from(const Algebra& algebra, const Rows& rows, std::size_t order) {
  const RowSpace space(algebra, rows, order);
  if (space.rank() < order || !space.is_reduced() || rows[0].size() < 2 * order)
    return std::nullopt;
  Rows inverse;
  for (const Row& row : space.basis())
    inverse.emplace_back(row.end() - static_cast<std::ptrdiff_t>(order), row.end());
  return inverse;
}

}  // namespace pivotwise
