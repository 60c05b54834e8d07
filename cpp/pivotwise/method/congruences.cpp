#include "pivotwise/method/congruences.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/numbers/residues.hpp"

namespace pivotwise {
namespace {

/// [A | b], and below A the identity, which records the column operations.
class Diagonaliser {
 public:
  Diagonaliser(const AnyNumbers& numbers, const Matrix<AnyValue>& system)
      : height(system.rows()),
        width(system.columns() - 1),
        cells(tabulate(height + width, width + 1,
                       [&](Position at) {
                         if (at.row >= height) return Integer(at.row - height == at.column ? 1 : 0);
                         return numerator(real_value(numbers, system[at]));
                       })),
        ring_(numbers.modulus()) {
    for (std::size_t k = 0; k < std::min(height, width); ++k) {
      do {
        for (std::size_t i = k + 1; i < height; ++i) clear(k, i, false);
      } while (clear_row(k));
    }
  }

  std::size_t height;
  std::size_t width;
  Matrix<Integer> cells;

 private:
  /// Makes an entry of row or column `other` zero. Returns whether the diagonal entry has changed.
  bool clear(std::size_t k, std::size_t other, bool by_columns) {
    const auto at = [&](std::size_t line, std::size_t along) -> Integer& {
      return by_columns ? cells(along, line) : cells(line, along);
    };
    const std::size_t length = by_columns ? cells.rows() : cells.columns();
    bool has_swapped = false;
    while (!at(other, k).is_zero()) {
      const Integer times = at(k, k).is_zero() ? Integer() : at(other, k) / at(k, k);
      for (std::size_t j = 0; j < length; ++j)
        at(other, j) = ring_.reduce(at(other, j) - times * at(k, j));
      if (at(other, k).is_zero()) break;
      for (std::size_t j = 0; j < length; ++j) std::swap(at(other, j), at(k, j));
      has_swapped = true;
    }
    return has_swapped;
  }

  bool clear_row(std::size_t k) {
    bool has_changed = false;
    for (std::size_t j = k + 1; j < width; ++j) has_changed |= clear(k, j, true);
    return has_changed;
  }

  Residues ring_;
};

}  // namespace

Congruences solve_congruences(const AnyNumbers& numbers, const Matrix<AnyValue>& system) {
  const Diagonaliser form(numbers, system);
  const Integer& modulus = numbers.modulus();
  const auto column = [&](std::size_t j, const Integer& times) {
    std::vector<AnyValue> vector(form.width);
    for (std::size_t i = 0; i < form.width; ++i)
      vector[i] = numbers.from(Rational(form.cells(form.height + i, j) * times));
    return vector;
  };
  Congruences found{std::vector<AnyValue>(form.width, numbers.zero())};
  for (std::size_t k = 0; k < std::max(form.height, form.width); ++k) {
    const Integer entry = k < std::min(form.height, form.width) ? form.cells(k, k) : Integer();
    const Integer right = k < form.height ? form.cells(k, form.width) : Integer();
    const Integer shared = gcd(entry, modulus);
    if (right % shared != 0) found.solution.reset();
    if (k >= form.width) continue;
    if (shared > 1) found.generators.push_back({column(k, modulus / shared), shared});
    if (entry.is_zero()) continue;
    ++found.rank;
    if (!found.solution) continue;
    const std::vector<AnyValue> part =
        column(k, Residues(modulus / shared).divide(right / shared, entry / shared));
    for (std::size_t i = 0; i < form.width; ++i)
      (*found.solution)[i] = numbers.add((*found.solution)[i], part[i]);
  }
  return found;
}

}  // namespace pivotwise
