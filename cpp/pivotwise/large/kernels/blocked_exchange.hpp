#pragma once

#include <optional>
#include <vector>

#include "pivotwise/large/kernels/dense.hpp"

// The exchange step for many pivots at once, so that nearly all of its work is matrix products.
// Pivots are taken column by column: the largest entry when rounding, and the first nonzero one
// modulo a prime. Both functions work in place on a square matrix. At a column without a pivot they
// return nothing, and the matrix's contents are then unspecified.
namespace pivotwise {

/// The pivots, each negated if it took a row swap, so that their product is the determinant.
using SignedPivots = std::vector<double>;

/// Replaces `matrix` by its inverse. n³ multiply-adds.
std::optional<SignedPivots> invert(Dense& matrix, Arithmetic arithmetic);

/// Finds the pivots without the inverse, for the determinant. About n³/3 multiply-adds.
std::optional<SignedPivots> reduce_order(Dense& matrix, Arithmetic arithmetic);

/// The determinant as a residue; 0 without pivots.
double product_of(const std::optional<SignedPivots>& pivots, Arithmetic arithmetic);

}  // namespace pivotwise
