#include <algorithm>

#include "pivotwise/core/progress.hpp"
#include "pivotwise/large/by_numbers.hpp"
#include "pivotwise/large/determinant.hpp"
#include "pivotwise/large/inverse.hpp"
#include "pivotwise/large/primes.hpp"
#include "pivotwise/large/singular.hpp"
#include "pivotwise/large/sparse.hpp"

namespace pivotwise {
namespace {

bool is_sparse(const TextMatrix& cells, const Tuning& tuning) {
  auto nonzeros_allowed = static_cast<std::ptrdiff_t>(
      tuning.most_density * static_cast<double>(cells.rows() * cells.columns()));
  for (std::size_t i = 0; i < cells.rows() && nonzeros_allowed >= 0; ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j)
      nonzeros_allowed -= cells(i, j).find_first_not_of("0.eE+-") != std::string_view::npos ? 1 : 0;
  }
  return nonzeros_allowed >= 0;
}

/// `known_determinant` is det A, if sparse elimination has found it.
Outcome regular_outcome(const WholeMatrix& matrix, const Dixon& dixon, bool inverts,
                        const std::optional<Rational>& known_determinant, const Tuning& tuning) {
  const double projection_end = inverts ? 0.05 : 0.4;
  const double determinant_end = inverts ? 0.1 : 1;
  std::optional<Progress> stage(std::in_place, 0, projection_end);
  const RandomProjection projection(matrix, 0, tuning);
  const Fraction projected =
      inverts ? projection_for_inverse(dixon, projection) : projection.value(dixon);

  stage.emplace(projection_end, determinant_end);
  Integer scale = 1;
  for (const Integer& own : matrix.scales()) scale *= own;
  const Integer whole =
      known_determinant ? scale / denominator(*known_determinant) * numerator(*known_determinant)
                        : determinant_from_divisor(projected.bottom, matrix, dixon, tuning);
  Outcome outcome{
      Rationals::text(known_determinant ? *known_determinant : Rationals::fraction(whole, scale))};
  stage.emplace(determinant_end, 1);
  if (inverts) outcome.inverse = lifted_inverse(matrix, dixon, whole, projected, tuning);
  return outcome;
}

}  // namespace

std::optional<Outcome> unique_solution(const Operand& operand, const Tuning& tuning) {
  constexpr int tries = 3;
  const WholeMatrix augmented(operand.entries);
  const std::size_t n = augmented.rows();
  const WholeMatrix matrix = augmented.part(index_range(n), index_range(n));
  std::vector<Integer> b;
  for (std::size_t i = 0; i < n; ++i) b.push_back(augmented(i, n));
  const auto solves = [&](const WholeSolution& x) {
    for (std::size_t i = 0; i < n; ++i) {
      if (matrix.times(i, x.tops) != b[i] * x.bottom) return false;
    }
    return true;
  };
  Primes primes(tuning);
  for (int k = 0; k < tries; ++k) {
    std::optional<Progress> stage(std::in_place, 0, 0.1);
    const auto dixon = Dixon::of(matrix, primes.next());
    if (!dixon) continue;
    stage.emplace(0.1, 1);
    const WholeSolution x = dixon->solve(b, solves).value();
    std::vector<std::string> texts;
    for (const Integer& top : x.tops)
      texts.push_back(Rationals::text(Rationals::fraction(top, x.bottom)));
    return Outcome{.solved = Solved{std::move(texts), n}};
  }
  return std::nullopt;
}

std::optional<Outcome> exact_result(const Operand& operand, bool inverts, const Tuning& tuning) {
  constexpr double start = 0.02;
  std::optional<Progress> stage(std::in_place, 0, start);
  std::optional<Rational> known_determinant;
  if (is_sparse(operand.entries.cells(), tuning)) {
    if (const auto sparse = SparseElimination::of(operand.entries)) {
      known_determinant = sparse->determinant();
      stage.emplace(start, 1);
      Outcome outcome{Rationals::text(*known_determinant)};
      if (inverts && !known_determinant->is_zero()) outcome.inverse = sparse->inverse();
      if (!inverts || outcome.inverse) return outcome;
    }
  }
  const WholeMatrix matrix(operand.entries);
  for (Primes primes(tuning);;) {
    const Arithmetic arithmetic = primes.next();
    stage.emplace(0, start);
    const auto dixon = Dixon::of(matrix, arithmetic);
    stage.emplace(start, 1);
    if (dixon) return regular_outcome(matrix, *dixon, inverts, known_determinant, tuning);
    if (!inverts && proves_singular(matrix, arithmetic)) return Outcome{"0"};
    if (!inverts) continue;
    if (auto singular = proved_singularity(matrix, arithmetic, tuning))
      return Outcome{.determinant = "0", .singular = std::move(singular)};
  }
}

}  // namespace pivotwise
