#pragma once

#include "pivotwise/operations/definition.hpp"

// What the operations share where A is square, and so has a determinant.
namespace pivotwise {

void require_square(std::size_t rows, std::size_t columns);

/// An outcome with the determinant of a last table that is not stuck, and nothing else.
Outcome determinant_outcome(const Finished& last);

/// Requires an exchanged table with a y row left in it.
Singularity singularity_of(const AnyDictionary& table, const Writer& write);

/// Explains from the determinant when A has an inverse: for which values of its parameters, or,
/// where a modulus left no pivot, by way of the adjugate.
void explain_by_determinant(Outcome& outcome, const Finished& last);

}  // namespace pivotwise
