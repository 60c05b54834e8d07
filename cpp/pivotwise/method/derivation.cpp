#include "pivotwise/method/derivation.hpp"

namespace pivotwise {
namespace {

Derivation from_row_operations(const std::vector<RowOperation>& operations, Position at) {
  for (const RowOperation& operation : operations) {
    if (operation.row != at.row) continue;
    Derivation derivation{CellRule::row_operation};
    for (const RowTerm& term : operation.terms) derivation.sources.push_back({term.row, at.column});
    return derivation;
  }
  return {CellRule::moved, {at}};
}

}  // namespace

std::vector<RowOperation> operations_of_pivot(const Sheet& before, Position pivot,
                                              bool is_determinant, const Writer& write) {
  const AnyNumbers& numbers = write.numbers;
  const AnyValue& a = before.cells[pivot];
  std::vector<RowOperation> operations;
  for (std::size_t i = 0; i < before.rows.size(); ++i) {
    const AnyValue& entry = before.cells(i, pivot.column);
    if (i == pivot.row || numbers.is_zero(entry) || (is_determinant && before.rows[i].is_x()))
      continue;
    operations.push_back(
        {i, {{i, "1"}, {pivot.row, write(numbers.negate(numbers.divide(entry, a)))}}});
  }
  if (!is_determinant && numbers.text(a) != "1")
    operations.push_back({pivot.row, {{pivot.row, "1"}}, write(a)});
  return operations;
}

Matrix<Derivation> derivations_of_step(const Table& after, bool shrinks, bool is_rounded) {
  const bool is_stiefel = after.notation == Notation::stiefel;
  return tabulate(after.rows.size(), after.columns.size(), [&](Position at) -> Derivation {
    if (after.notation == Notation::gauss_jordan) return from_row_operations(after.operations, at);
    const Position pivot = after.pivot.value().place;
    const std::size_t p = pivot.row;
    const std::size_t k = pivot.column;
    const std::size_t i = at.row + (shrinks && at.row >= p ? 1 : 0);
    const std::size_t j = at.column + (shrinks && at.column >= k ? 1 : 0);
    if (i == p && j == k) return {CellRule::pivot, {pivot}};
    if (i == p) return {is_stiefel ? CellRule::stiefel_row : CellRule::pivot_row, {{i, j}, pivot}};
    if (j == k)
      return {is_stiefel ? CellRule::stiefel_column : CellRule::pivot_column, {{i, j}, pivot}};
    return {is_rounded ? CellRule::rounded_rest : CellRule::rest, {{i, j}, {i, k}, {p, j}, pivot}};
  });
}

Matrix<Derivation> derivations_of_reordering(const Sheet& last) {
  const Matrix<Position> places = last.sorted_places();
  return tabulate(places.rows(), places.columns(), [&](Position at) {
    return Derivation{CellRule::moved, {places[at]}};
  });
}

}  // namespace pivotwise
