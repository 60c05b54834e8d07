#pragma once

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

/// The eigenvalues and eigenvectors of `matrix`, whose entries are constants. `polynomial` is
/// det(A − λI), with λ as the one parameter of `functions`.
Spectrum spectrum_of(const Matrix<Radical>& matrix, const Polynomial& polynomial,
                     const RationalFunctions& functions, bool in_decimals);

}  // namespace pivotwise
