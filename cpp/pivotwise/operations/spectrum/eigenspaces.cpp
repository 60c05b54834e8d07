#include "pivotwise/operations/spectrum/eigenspaces.hpp"

#include <optional>
#include <utility>

#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

namespace pivotwise {
namespace {

Radical constant_of(const AnyNumbers& numbers, const AnyValue& value) {
  return numbers.exact(value).top.leading();
}

Vector in_whole_numbers(const AnyNumbers& numbers, Vector vector) {
  Integer top;
  Integer bottom = 1;
  for (const AnyValue& entry : vector) {
    const Radical value = constant_of(numbers, entry);
    top = gcd(top, numerator(value.rational));
    for (const Radical::Root& root : value.roots) top = gcd(top, numerator(root.multiple));
    bottom = lcm(bottom, Radicals::denominator_of(value));
  }
  const AnyValue scale = numbers.from(Rationals::fraction(bottom, top));
  for (AnyValue& entry : vector) entry = numbers.multiply(entry, scale);
  return vector;
}

/// The steps of Horner's rule for f(A)·w. The last is f(A)·w. Where that is 0, the others are the
/// coefficients, from the highest power down, of a vector v(λ) with A·v = λ·v at each root of f.
std::vector<Vector> horner_steps(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                                 const Polynomial& f, const Vector& w) {
  const std::vector<Polynomial> coefficients = f.in_powers_of(1);
  std::vector<Vector> steps;
  for (auto c = coefficients.rbegin(); c != coefficients.rend(); ++c) {
    Vector next =
        steps.empty() ? Vector(w.size(), numbers.zero()) : image_of(numbers, matrix, steps.back());
    const AnyValue times = numbers.from(RationalFunction{*c});
    for (std::size_t i = 0; i < w.size(); ++i)
      next[i] = numbers.add(next[i], numbers.multiply(times, w[i]));
    steps.push_back(std::move(next));
  }
  return steps;
}

Matrix<AnyValue> with_columns(const std::vector<Vector>& columns) {
  return tabulate(columns[0].size(), columns.size(),
                  [&](Position at) { return columns[at.column][at.row]; });
}

/// A basis of the null space of f(A).
std::vector<Vector> null_space_of(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                                  const Polynomial& f) {
  const std::size_t order = matrix.rows();
  std::vector<Vector> columns(order, Vector(order, numbers.zero()));
  for (std::size_t j = 0; j < order; ++j) columns[j][j] = numbers.one();
  if (f.degree() == order) return columns;
  for (Vector& column : columns) column = horner_steps(numbers, matrix, f, column).back();
  return whole_null_vectors(numbers, with_columns(columns));
}

/// The least polynomial g with g(A)·w in the span of `known`. w, A·w, … up to its degree join them.
Polynomial add_cycle(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                     std::vector<Vector>& known, const Vector& w, std::size_t most) {
  const std::size_t first = known.size();
  known.push_back(w);
  for (std::size_t k = 0; k < most; ++k) known.push_back(image_of(numbers, matrix, known.back()));
  AnyDictionary table(numbers, with_columns(known));
  exchange_all(table, Rule::first);
  known.resize(table.pivots().size());
  const Vector weights = null_vector(table, known.size());
  Polynomial least;
  for (std::size_t k = first; k <= known.size(); ++k)
    least = least + Polynomial::power_of(1, k - first) * constant_of(numbers, weights[k]);
  return least;
}

/// Gives the family its vectors, or else returns a factor whose roots differ from the others.
std::optional<Polynomial> fill_or_split(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                                        RootFamily& family) {
  const Polynomial& f = family.polynomial;
  const std::vector<Vector> space = null_space_of(numbers, matrix, f);
  std::vector<Vector> known;
  for (std::size_t k = 0; known.size() < space.size(); ++k) {
    // With one vector to each root, a vector that is zero at none of them is enough.
    if (space.size() == f.degree()) known = space;
    const Polynomial least =
        space.size() == f.degree() ? f : add_cycle(numbers, matrix, known, space[k], f.degree());
    if (least.is_constant()) continue;
    if (least.degree() < f.degree()) return least;
    const std::vector<Vector> steps = horner_steps(numbers, matrix, f, space[k]);
    for (std::size_t i = 0; Polynomial & entry : family.vectors.emplace_back(matrix.rows())) {
      for (std::size_t power = 0; power < f.degree(); ++power)
        entry = entry + Polynomial::power_of(1, power) *
                            constant_of(numbers, steps[f.degree() - 1 - power][i]);
      ++i;
      if (entry.is_zero()) continue;
      if (const Polynomial shared = gcd(entry, f); !shared.is_constant()) return shared;
    }
  }
  return std::nullopt;
}

}  // namespace

Vector image_of(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix, const Vector& vector) {
  const Matrix<AnyValue> image = product(numbers, matrix, with_columns({vector}));
  return {image.cells().begin(), image.cells().end()};
}

std::vector<Vector> whole_null_vectors(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix) {
  AnyDictionary table(numbers, matrix);
  exchange_all(table, Rule::first);
  std::vector<Vector> basis;
  for (std::size_t j = 0; j < matrix.columns(); ++j) {
    if (table.columns()[j].is_x())
      basis.push_back(in_whole_numbers(numbers, null_vector(table, j)));
  }
  return basis;
}

std::vector<RootFamily> root_families(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                                      const Polynomial& factor) {
  RootFamily family{factor.normalised()};
  const std::optional<Polynomial> part = fill_or_split(numbers, matrix, family);
  if (!part) return {family};
  std::vector<RootFamily> families = root_families(numbers, matrix, *part);
  for (RootFamily& other : root_families(numbers, matrix, factor / *part))
    families.push_back(std::move(other));
  return families;
}

}  // namespace pivotwise
