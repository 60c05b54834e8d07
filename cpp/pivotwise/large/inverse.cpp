#include "pivotwise/large/inverse.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "pivotwise/core/progress.hpp"
#include "pivotwise/large/kernels/blocked_exchange.hpp"
#include "pivotwise/large/kernels/vectors.hpp"
#include "pivotwise/large/lowest_terms.hpp"
#include "pivotwise/large/primes.hpp"
#include "pivotwise/large/refusals.hpp"
#include "pivotwise/large/remainders.hpp"

namespace pivotwise {
namespace {

double bits_of(const Integer& value) { return static_cast<double>(bit_length(value)); }

/// An upper bound on log₂ of the size.
double bits_of(const Limbs& value) {
  if (value.limbs.empty()) return 0;
  return static_cast<double>((value.limbs.size() - 1) * Limbs::digits) * 3.32193 +
         std::bit_width(static_cast<std::uint32_t>(value.limbs.back()));
}

double longest_scale(const WholeMatrix& matrix) {
  return bits_of(*std::max_element(matrix.scales().begin(), matrix.scales().end()));
}

/// The bytes that the inverse's text grows by if each entry gets one bit longer. Entries that are 0
/// modulo the prime are not counted.
double text_bytes_per_bit(const Dixon& dixon) {
  const FloatMatrix& inverse = dixon.inverse();
  const auto filled =
      std::count_if(inverse[0], inverse[inverse.rows()], [](float cell) { return cell != 0; });
  return static_cast<double>(filled) * digits_per_bit;
}

/// Throws if the inverse's text, or the residues of all its entries, would be too large.
void require_inverse_within_limit(const Dixon& dixon, double top_bits, double bottom_bits) {
  const auto n = static_cast<double>(dixon.inverse().rows());
  require_bytes_within_limit(text_bytes_per_bit(dixon) * (top_bits + bottom_bits));
  require_bytes_within_limit(n * n * top_bits / std::log2(Arithmetic::largest_modulus) *
                             sizeof(float));
}

/// N = D·A⁻¹ modulo enough primes to prove numerators of `top_bits`.
class Numerators {
 public:
  Numerators(const WholeMatrix& matrix, const Integer& determinant, const Integer& denominator,
             double top_bits, const Tuning& tuning)
      : n_(matrix.rows()),
        most_bits_(std::max(top_bits, 1.0)),
        primes_(primes_for(matrix, determinant, denominator, tuning)),
        remainders_(primes_, n_, tuning) {
    Dense table(n_, n_);
    std::vector<double> scales(table.stride());
    for (std::size_t k = 0; k < primes_.size(); ++k) {
      const Progress share = Progress::part(k, primes_.size());
      const Arithmetic arithmetic = primes_[k];
      matrix.reduce_into(table, arithmetic);
      invert(table, arithmetic).value();
      for (std::size_t j = 0; j < n_; ++j)
        scales[j] = matrix.scales()[j] == 1 ? 1 : residue(matrix.scales()[j], arithmetic);
      const double factor =
          arithmetic.reduce(residue(denominator, arithmetic) * remainders_.weight(k));
      FloatMatrix& kept = residues_.emplace_back(n_, n_);
      for (std::size_t i = 0; i < n_; ++i)
        scale_into(kept[i], table[i], scales.data(), factor, table.stride(), arithmetic);
    }
  }

  /// Makes a row or a column of N ready to be read.
  void select(std::size_t line, bool is_column) {
    for (std::size_t k = 0; k < primes_.size(); ++k) {
      double* to = remainders_.input()[k];
      if (!is_column) horner_step(to, 0, residues_[k][line], padded(n_), primes_[k]);
      for (std::size_t i = 0; is_column && i < n_; ++i) to[i] = residues_[k][i][line];
    }
    remainders_.combine();
  }

  /// Reads an entry of the selected row or column. Returns false if it is too large for the proof.
  bool read(std::size_t place, Limbs& entry) const {
    remainders_.read(place, entry);
    return bits_of(entry) <= most_bits_;
  }

  /// A row or a column that has no 0, if the residues show one.
  [[nodiscard]] std::optional<std::size_t> full_line(bool is_column) const {
    const auto is_filled = [&](std::size_t i, std::size_t j) {
      return residues_.front()[i][j] != 0 || residues_.back()[i][j] != 0;
    };
    for (std::size_t line = 0; line < n_; ++line) {
      std::size_t k = 0;
      while (k < n_ && (is_column ? is_filled(k, line) : is_filled(line, k))) ++k;
      if (k == n_) return line;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::vector<Arithmetic> primes_for(const WholeMatrix& matrix,
                                                   const Integer& determinant,
                                                   const Integer& denominator,
                                                   const Tuning& tuning) const {
    // A row's sum of sizes is at most √n times its length.
    const double left = most_bits_ + matrix.minor_bits(1) + std::log2(n_) / 2;
    const double needed = std::max(left, bits_of(denominator) + longest_scale(matrix)) + 2;
    require_bits_within_limit(needed);
    std::vector<Arithmetic> usable;
    Primes primes(tuning);
    for (double bits = 0; bits <= needed;) {
      const Arithmetic prime = primes.next();
      if (residue(determinant, prime) == 0) continue;
      usable.push_back(prime);
      bits += std::log2(prime.modulus);
    }
    return usable;
  }

  std::size_t n_;
  double most_bits_;
  std::vector<Arithmetic> primes_;
  ChineseRemainders remainders_;
  std::vector<FloatMatrix> residues_;
};

/// Returns a divisor of D that is a multiple of gcd(D, N(i, j)) for every nonzero entry. By
/// Jacobi's theorem, `cofactor` times any minor of order 2 of N is a multiple of D. So that gcd
/// divides `cofactor` · N(i, c) · N(r, j), and one row r and one column c are enough.
Integer shared_factor(Numerators& numerators, std::size_t n, const Integer& denominator,
                      const Integer& cofactor) {
  Integer product = cofactor % denominator;
  Limbs entry;
  for (const bool is_column : {false, true}) {
    const auto line = numerators.full_line(is_column);
    if (!line) return denominator;
    numerators.select(*line, is_column);
    for (std::size_t k = 0; k < n && !product.is_zero(); ++k) {
      numerators.read(k, entry);
      product = product * from_limbs(entry) % denominator;
    }
  }
  return gcd(product, denominator);
}

std::optional<TextMatrix> try_inverse(const WholeMatrix& matrix, const Integer& determinant,
                                      const Integer& denominator, double top_bits,
                                      const Tuning& tuning) {
  constexpr double lifting_share = 0.75;
  const std::size_t n = matrix.rows();
  std::optional<Progress> share(std::in_place, 0, lifting_share);
  Numerators numerators(matrix, determinant, denominator, top_bits, tuning);
  share.emplace(lifting_share, 1);
  LowestTerms terms(denominator,
                    shared_factor(numerators, n, denominator, abs(determinant) / denominator));
  TextMatrix inverse;
  Limbs entry;
  TextMatrix::Row row;
  for (std::size_t i = 0; i < n; ++i) {
    numerators.select(i, false);
    row.clear();
    for (std::size_t j = 0; j < n; ++j) {
      if (!numerators.read(j, entry)) return std::nullopt;
      terms.append(row.text, entry);
      row.end_cell();
    }
    inverse.add_row(row);
    Progress::report(i + 1, n);
  }
  return inverse;
}

/// The small factors that a random projection may miss: the least common multiple of 1 to 256.
Integer small_factors() {
  Integer multiple = 1;
  for (unsigned k = 2; k <= 256; ++k) multiple *= k / std::gcd(k, integer_modulus(multiple, k));
  return multiple;
}

}  // namespace

Fraction projection_for_inverse(const Dixon& dixon, const RandomProjection& projection) {
  if (!dixon.may_project_within(limits::result_bytes / text_bytes_per_bit(dixon), projection.b,
                                projection.u))
    refuse_result_size();
  Fraction projected = projection.value(dixon);
  require_inverse_within_limit(dixon, bits_of(projected.top), bits_of(projected.bottom));
  return projected;
}

TextMatrix lifted_inverse(const WholeMatrix& matrix, const Dixon& dixon, const Integer& determinant,
                          Fraction projected, const Tuning& tuning) {
  constexpr int guesses = 3;
  constexpr double short_bits = 64;
  const Integer size = abs(determinant);
  Integer denominator = 1;
  for (int round = 0; round < guesses; ++round) {
    if (round > 0) projected = RandomProjection(matrix, round, tuning).value(dixon);
    denominator *= projected.bottom / gcd(denominator, projected.bottom);
    const Integer rest = size / denominator;
    denominator *= bits_of(rest) <= short_bits ? rest : gcd(rest, small_factors());
    const double top_bits =
        bits_of(projected.top * (denominator / projected.bottom)) + round * short_bits;
    require_inverse_within_limit(dixon, top_bits, bits_of(denominator));
    if (auto inverse = try_inverse(matrix, determinant, denominator, top_bits, tuning))
      return std::move(*inverse);
  }
  // The adjugate within Hadamard's bound cannot fail. The margin is for the estimate of an entry's
  // size.
  const double top_bits =
      (matrix.minor_bits(matrix.rows() - 1) + longest_scale(matrix)) * 1.0001 + 2;
  require_inverse_within_limit(dixon, top_bits, bits_of(size));
  return try_inverse(matrix, determinant, size, top_bits, tuning).value();
}

}  // namespace pivotwise
