#pragma once

#include "pivotwise/core/text_matrix.hpp"
#include "pivotwise/large/determinant.hpp"
#include "pivotwise/large/tuning.hpp"

namespace pivotwise {

/// The value of `probe`. Throws as soon as it shows that the inverse is too large.
Fraction probe_for_inverse(const Dixon& dixon, const Probe& probe);

/// A⁻¹ in lowest terms, where A = S⁻¹·M, `determinant` is det M and `probed` is the probe of round
/// 0.
///
/// The probe suggests a common denominator D and the size of N = D·A⁻¹, which is lifted from primes
/// with the product P. Then M·N ≡ D·S modulo P, and if both sides are below P/2 they are equal. If
/// the suggestion was wrong that proof fails, and another is made.
TextMatrix lifted_inverse(const WholeMatrix& matrix, const Dixon& dixon, const Integer& determinant,
                          Fraction probed, const Tuning& tuning);

}  // namespace pivotwise
