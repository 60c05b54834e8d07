#pragma once

#include <cstddef>

#include "pivotwise/core/limits.hpp"

namespace pivotwise {

/// The cutoffs between methods. Tests move them, so that rare paths run on small matrices.
struct Tuning {
  /// Below this order the plain method is used, so the result equals that of the tables in every
  /// detail.
  std::size_t least_order = limits::table_order + 1;
  /// Sparse elimination is tried where at most this share of the entries is not 0.
  double most_density = 0.1;
  /// Up to this nullity a rank is proved by null vectors, and above it by more primes.
  std::size_t most_null_vectors = 8;
  /// Above this size, the basis of the Chinese remaindering is not cached, but made again for each
  /// row.
  std::size_t most_basis_bytes = 24'000'000;
  /// The largest entry in the vectors of a `RandomProjection`. A small value makes the guess at the
  /// inverse's denominator fail.
  int probe_size = 127;
  /// Takes primes from 2 up instead of from 2^23 down, so that many are unlucky.
  bool tiny_primes = false;
};

}  // namespace pivotwise
