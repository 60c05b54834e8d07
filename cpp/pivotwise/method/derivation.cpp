#include "pivotwise/method/derivation.hpp"

namespace pivotwise {

Matrix<Derivation> derivations_of_step(const AnyDictionary& after, Position pivot,
                                       bool reduces_order) {
  const std::size_t p = pivot.row;
  const std::size_t k = pivot.column;
  const CellRule rest = after.numbers().digits() > 0 ? CellRule::rounded_rest : CellRule::rest;
  return tabulate(after.rows().size(), after.columns().size(), [&](Position at) -> Derivation {
    const std::size_t i = at.row + (reduces_order && at.row >= p ? 1 : 0);
    const std::size_t j = at.column + (reduces_order && at.column >= k ? 1 : 0);
    if (i == p && j == k) return {CellRule::pivot, {pivot}};
    if (i == p) return {CellRule::pivot_row, {{i, j}, pivot}};
    if (j == k) return {CellRule::pivot_column, {{i, j}, pivot}};
    return {rest, {{i, j}, {i, k}, {p, j}, pivot}};
  });
}

Matrix<Derivation> derivations_of_reordering(const AnyDictionary& last) {
  const std::size_t order = last.rows().size();
  Matrix<Derivation> derivations(order, order);
  for (std::size_t i = 0; i < order; ++i) {
    for (std::size_t j = 0; j < order; ++j)
      derivations(last.rows()[i].index, last.columns()[j].index) = {CellRule::moved, {{i, j}}};
  }
  return derivations;
}

}  // namespace pivotwise
