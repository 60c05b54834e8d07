// The rank and the reduced row echelon form of any rectangle, by exchange.
#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/operations/definition.hpp"

namespace pivotwise {
namespace {

void take_any_shape(std::size_t /*rows*/, std::size_t /*columns*/) {}

/// The table's x rows with their unit columns written out, and its y rows as zeros.
Matrix<AnyValue> full_rows(const AnyDictionary& table) {
  const AnyNumbers& numbers = table.numbers();
  return tabulate(table.rows().size(), table.columns().size(), [&](Position at) {
    const Label row = table.rows()[at.row];
    if (row.is_y()) return numbers.zero();
    if (table.columns()[at.column].is_x()) return table.cells()[at];
    return row.index == at.column ? numbers.one() : numbers.zero();
  });
}

// Free pivots may end on other columns than the echelon form's. The rule `first` leads from there
// to the leftmost ones, and changes no number if they are the same.
Outcome read_echelon(const Finished& last) {
  const AnyNumbers& numbers = last.table.numbers();
  AnyDictionary leftmost(numbers, full_rows(last.table));
  exchange_all(leftmost, Rule::first);
  const Matrix<AnyValue> rows = full_rows(leftmost);
  bool is_echelon = !is_stuck(last.table) && !is_stuck(leftmost);
  Echelon echelon{.rank = leftmost.pivots().size()};
  Matrix<AnyValue> sorted(rows.rows(), rows.columns(), numbers.zero());
  for (const Position pivot : leftmost.pivots()) {
    for (std::size_t j = 0; j < rows.columns(); ++j) {
      sorted(echelon.pivot_columns.size(), j) = rows(pivot.row, j);
      is_echelon &= j >= pivot.column || numbers.is_zero(rows(pivot.row, j));
    }
    echelon.pivot_columns.push_back(pivot.column);
  }
  if (!is_echelon)
    throw Error("composite-modulus", say::NoEchelonForm{.modulus = to_text(numbers.modulus())});
  echelon.rref = last.write(sorted);
  return {.echelon = std::move(echelon)};
}

void explain_nothing(Outcome& /*outcome*/, const Finished& /*last*/) {}

std::optional<std::vector<AnyValue>> no_single_result(const AnyDictionary& /*last*/) {
  return std::nullopt;
}

}  // namespace

extern const Definition rref_definition{
    .name = "rref",
    .rests_on_assumptions = true,
    .require_shape = take_any_shape,
    .read = read_echelon,
    .explain = explain_nothing,
    .result_values = no_single_result,
};

}  // namespace pivotwise
