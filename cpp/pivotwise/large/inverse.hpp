#pragma once

#include "pivotwise/core/text_matrix.hpp"
#include "pivotwise/large/determinant.hpp"
#include "pivotwise/large/tuning.hpp"

namespace pivotwise {

/// Returns the value of `projection`. Throws as soon as it shows that the inverse is too large.
Fraction projection_for_inverse(const Dixon& dixon, const RandomProjection& projection);

/// Returns A⁻¹ in lowest terms, where A = S⁻¹·M. `determinant` is det M, and `projected` is the
/// value of the `RandomProjection` of round 0.
/// That value suggests a common denominator D and the size of N = D·A⁻¹, which is lifted from
/// primes with the product P. Then M·N ≡ D·S modulo P, and if both sides are below P/2 they are
/// equal. If the suggestion was wrong that proof fails, and another is made.
TextMatrix lifted_inverse(const WholeMatrix& matrix, const Dixon& dixon, const Integer& determinant,
                          Fraction projected, const Tuning& tuning);

}  // namespace pivotwise
