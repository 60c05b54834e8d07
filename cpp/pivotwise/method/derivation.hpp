#pragma once

#include <vector>

#include "pivotwise/method/sheet.hpp"

// Where each cell of a table comes from in the table before it.
namespace pivotwise {

/// The row operations of a Gauss-Jordan step: those that clear the pivot's column, and then the
/// division of its row. In this order they are right one after another and all at once. For a
/// determinant no row is divided, and the rows that have had a pivot stay.
std::vector<RowOperation> operations_of_pivot(const Sheet& before, Position pivot,
                                              bool is_determinant, const Writer& write);

/// The derivation of each cell of `after`. Gauss-Jordan notation needs its `operations`, and the
/// others need its `pivot`.
Matrix<Derivation> derivations_of_step(const Table& after, bool shrinks, bool is_rounded);

/// The derivation of each cell of `last.sorted()`.
Matrix<Derivation> derivations_of_reordering(const Sheet& last);

}  // namespace pivotwise
