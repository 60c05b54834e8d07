#include "pivotwise/large/singular.hpp"

#include <algorithm>
#include <cmath>

#include "pivotwise/core/progress.hpp"
#include "pivotwise/large/dixon.hpp"
#include "pivotwise/large/kernels/single_exchange.hpp"
#include "pivotwise/large/primes.hpp"

namespace pivotwise {
namespace {

/// The rows and the columns of a largest minor that is not 0 modulo a prime.
struct Basis {
  Indices rows;
  Indices columns;

  Basis(const WholeMatrix& matrix, Arithmetic arithmetic) {
    Dense table(matrix.rows(), matrix.columns());
    matrix.reduce_into(table, arithmetic);
    for (const Position pivot : exchange_singly(table, arithmetic, Keep::pivots)) {
      rows.push_back(pivot.row);
      columns.push_back(pivot.column);
    }
  }
};

/// Finds the null vectors of M that belong to a basis.
class NullSpace {
 public:
  NullSpace(const WholeMatrix& matrix, const Indices& rows, const Indices& columns,
            Arithmetic arithmetic)
      : matrix_(matrix),
        rows_(rows),
        columns_(columns),
        minor_(matrix.part(rows, columns)),
        dixon_(rows.empty() ? std::nullopt : Dixon::of(minor_, arithmetic)),
        free_(index_range(matrix.columns())) {
    std::erase_if(free_, [&](std::size_t j) {
      return std::find(columns.begin(), columns.end(), j) != columns.end();
    });
  }
  NullSpace(const NullSpace&) = delete;
  NullSpace& operator=(const NullSpace&) = delete;

  /// The columns outside the basis.
  [[nodiscard]] const Indices& free() const { return free_; }

  /// The v with M·v = 0, checked exactly, that is 0 in the other free columns.
  [[nodiscard]] std::optional<std::vector<Integer>> vector(
      std::size_t column, std::size_t most_digits = SIZE_MAX) const {
    std::vector<Integer> v(matrix_.columns());
    const auto is_null = [&](const WholeSolution& x) {
      v[column] = x.bottom;
      for (std::size_t k = 0; k < columns_.size(); ++k) v[columns_[k]] = x.tops[k];
      for (std::size_t i = 0; i < matrix_.rows(); ++i) {
        if (!matrix_.times(i, v).is_zero()) return false;
      }
      return true;
    };
    std::vector<Integer> b;
    for (const std::size_t i : rows_) b.push_back(-matrix_(i, column));
    const bool found = dixon_ ? dixon_->solve(b, is_null, most_digits).has_value() : is_null({});
    return found ? std::optional(std::move(v)) : std::nullopt;
  }

 private:
  const WholeMatrix& matrix_;
  const Indices& rows_;
  const Indices& columns_;
  WholeMatrix minor_;
  std::optional<Dixon> dixon_;
  Indices free_;
};

WholeMatrix transpose_of(const WholeMatrix& matrix) {
  return matrix.part(index_range(matrix.rows()), index_range(matrix.columns()), true);
}

/// Every larger minor is 0 if it is so modulo primes whose product passes Hadamard's bound.
bool rank_is_at_most(std::size_t rank, const WholeMatrix& matrix, const Tuning& tuning) {
  const double needed = matrix.minor_bits(rank + 1) + 1;
  require_bits_within_limit(needed);
  Primes primes(tuning);
  for (double bits = 0; bits <= needed;) {
    const Arithmetic arithmetic = primes.next();
    const double before = std::exchange(bits, bits + std::log2(arithmetic.modulus));
    const Progress share(before / needed, std::min(1.0, bits / needed));
    if (Basis(matrix, arithmetic).rows.size() > rank) return false;
  }
  return true;
}

/// The entries of `vector` as text, scaled so that the one at `unit` is 1.
std::vector<std::string> normalised(const std::vector<Integer>& vector, std::size_t unit) {
  std::vector<std::string> texts;
  texts.reserve(vector.size());
  for (const Integer& entry : vector)
    texts.push_back(Rationals::text(Rationals::fraction(entry, vector[unit])));
  return texts;
}

}  // namespace

bool proves_singular(const WholeMatrix& matrix, Arithmetic arithmetic) {
  constexpr std::size_t short_digits = 4;
  const Basis basis(matrix, arithmetic);
  {
    const WholeMatrix transpose = transpose_of(matrix);
    const NullSpace left(transpose, basis.columns, basis.rows, arithmetic);
    if (left.vector(left.free().front(), short_digits)) return true;
  }
  const NullSpace right(matrix, basis.rows, basis.columns, arithmetic);
  return right.vector(right.free().front()).has_value();
}

std::optional<Singularity> proved_singularity(const WholeMatrix& matrix, Arithmetic arithmetic,
                                              const Tuning& tuning) {
  const Basis basis(matrix, arithmetic);
  Singularity singular{basis.rows.size()};
  {
    const Progress share(0, 0.7);
    const NullSpace right(matrix, basis.rows, basis.columns, arithmetic);
    const bool by_vectors = right.free().size() <= tuning.most_null_vectors;
    if (!by_vectors && !rank_is_at_most(basis.rows.size(), matrix, tuning)) return std::nullopt;
    const std::size_t count = by_vectors ? right.free().size() : 1;
    for (std::size_t k = 0; k < count; ++k) {
      const Progress own = Progress::part(k, count);
      const auto v = right.vector(right.free()[k]);
      if (!v) return std::nullopt;
      if (k == 0) singular.null_vector = normalised(*v, right.free()[0]);
    }
  }
  const Progress share(0.7, 1);
  const WholeMatrix transpose = transpose_of(matrix);
  const NullSpace left(transpose, basis.columns, basis.rows, arithmetic);
  std::vector<Integer> weights = left.vector(left.free()[0]).value();
  for (std::size_t i = 0; i < weights.size(); ++i) weights[i] *= matrix.scales()[i];
  singular.dependence = normalised(weights, left.free()[0]);
  return singular;
}

}  // namespace pivotwise
