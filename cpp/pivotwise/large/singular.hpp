#pragma once

#include <optional>

#include "pivotwise/core/records.hpp"
#include "pivotwise/large/tuning.hpp"
#include "pivotwise/large/whole_matrix.hpp"

// Proofs that a square matrix which is singular modulo a prime is singular. Each fails only if the
// prime is unlucky: it divides a minor that is not 0.
namespace pivotwise {

/// By one null vector, on whichever side has a short one.
bool proves_singular(const WholeMatrix& matrix, Arithmetic arithmetic);

/// With the rank proved too. The vectors are those of A = S⁻¹·M.
std::optional<Singularity> proved_singularity(const WholeMatrix& matrix, Arithmetic arithmetic,
                                              const Tuning& tuning);

}  // namespace pivotwise
