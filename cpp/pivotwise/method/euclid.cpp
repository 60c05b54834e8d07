#include "pivotwise/method/euclid.hpp"

#include <utility>

#include "pivotwise/numbers/residues.hpp"

namespace pivotwise {
namespace {

/// Makes the first `rows()` columns upper triangular, and returns their determinant.
Integer triangulate(Matrix<Integer>& a, const Residues& ring) {
  Integer determinant = 1;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    for (std::size_t i = k + 1; i < a.rows(); ++i) {
      while (!a(i, k).is_zero()) {
        const Integer times = a(k, k) / a(i, k);
        for (std::size_t j = k; j < a.columns(); ++j) {
          a(k, j) = std::exchange(a(i, j), ring.reduce(a(k, j) - times * a(i, j)));
        }
        determinant = -determinant;
      }
    }
    determinant = ring.multiply(determinant, a(k, k));
  }
  return determinant;
}

/// Solves the first `count` rows of the triangular `a` for the first `count` entries of x.
/// `right(i)` is the right-hand side of row i.
template <class Right>
void back_substitute(const Matrix<Integer>& a, const Residues& ring, std::size_t count,
                     std::vector<Integer>& x, Right right) {
  for (std::size_t i = count; i-- > 0;) {
    Integer rest = right(i);
    for (std::size_t j = i + 1; j < x.size(); ++j) rest -= a(i, j) * x[j];
    x[i] = ring.divide(ring.reduce(rest), a(i, i));
  }
}

std::vector<std::string> texts(const std::vector<Integer>& values) {
  std::vector<std::string> written(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) written[k] = to_text(values[k]);
  return written;
}

/// Requires a triangle with a diagonal entry that is no unit.
std::vector<std::string> null_vector(const Matrix<Integer>& a, const Residues& ring) {
  std::size_t k = 0;
  while (ring.is_unit(a(k, k))) ++k;
  std::vector<Integer> x(a.rows());
  x[k] = ring.modulus() / gcd(a(k, k), ring.modulus());
  back_substitute(a, ring, k, x, [](std::size_t) { return 0; });
  return texts(x);
}

}  // namespace

EuclidResult solve_by_euclid(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix) {
  const Residues ring(numbers.modulus());
  const std::size_t order = matrix.rows();
  const auto entry = [&](Position at) {
    return numbers.is_zero(matrix[at]) ? Integer() : numerator(real_value(numbers, matrix[at]));
  };
  Matrix<Integer> a = tabulate(order, matrix.columns(), entry);
  const Integer determinant = triangulate(a, ring);
  Outcome outcome{to_text(determinant)};
  outcome.modular = {.modulus = to_text(ring.modulus()),
                     .gcd = to_text(gcd(determinant, ring.modulus())),
                     .stuck = true};
  if (!ring.is_unit(determinant)) {
    Matrix<Integer> transpose = tabulate(order, order, [&](Position at) {
      return entry({at.column, at.row});
    });
    triangulate(transpose, ring);
    outcome.singular = {{}, null_vector(transpose, ring), null_vector(a, ring)};
    return {outcome};
  }
  Matrix<AnyValue> solutions(order, a.columns() - order);
  for (std::size_t j = 0; j < solutions.columns(); ++j) {
    std::vector<Integer> x(order);
    back_substitute(a, ring, order, x, [&](std::size_t i) { return a(i, order + j); });
    for (std::size_t i = 0; i < order; ++i) solutions(i, j) = numbers.from(Rational(x[i]));
  }
  return {outcome, solutions};
}

}  // namespace pivotwise
