#pragma once

#include "pivotwise/method/writer.hpp"

// Where each cell of a table comes from in the table before it.
namespace pivotwise {

/// The derivation of each cell of `after`. `pivot` is a position in the table before it. If the
/// step `reduces_order`, the pivot's row and column are gone from `after`.
Matrix<Derivation> derivations_of_step(const AnyDictionary& after, Position pivot,
                                       bool reduces_order);

/// The derivation of each cell of `in_label_order(last)`.
Matrix<Derivation> derivations_of_reordering(const AnyDictionary& last);

}  // namespace pivotwise
