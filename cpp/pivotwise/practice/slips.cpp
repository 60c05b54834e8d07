#include "pivotwise/practice/slips.hpp"

namespace pivotwise {

SlipValues slips_of_cell(const AnyNumbers& numbers, const Sheet& before, bool reduces_order,
                         Position pivot, Position at) {
  const AnyValue& a = before.cells[pivot];
  const AnyValue& old = before.cells[at];
  const auto minus = [&](const AnyValue& value) { return numbers.negate(value); };
  const auto times_a = [&](const AnyValue& value) { return numbers.multiply(value, a); };
  const auto over_a = [&](const AnyValue& value) { return numbers.divide(value, a); };

  const bool is_stiefel = before.notation == Notation::stiefel;
  const bool is_in_rows = before.notation == Notation::gauss_jordan;
  const auto with_row_sign = [&](const AnyValue& value) {
    return is_stiefel ? minus(value) : value;
  };
  const auto with_column_sign = [&](const AnyValue& value) { return minus(with_row_sign(value)); };

  if (is_in_rows && at.row == pivot.row)
    return {{Slip::no_division, old}, {Slip::multiplied, times_a(old)}};
  if (at == pivot) {
    return {{Slip::pivot_not_inverted, a},
            {Slip::pivot_not_inverted, numbers.one()},
            {is_stiefel ? Slip::opposite : Slip::minus_in_pivot_row, minus(over_a(numbers.one()))}};
  }
  // Dividing by the new pivot 1/a is multiplying by a.
  if (at.row == pivot.row) {
    return {{is_stiefel ? Slip::no_minus_in_pivot_row : Slip::minus_in_pivot_row,
             with_column_sign(over_a(old))},
            {Slip::no_division, with_row_sign(old)},
            {Slip::multiplied, with_row_sign(times_a(old))},
            {Slip::new_value_used, with_row_sign(times_a(old))}};
  }
  if (at.column == pivot.column && !is_in_rows) {
    return {{is_stiefel ? Slip::minus_in_pivot_column : Slip::no_minus_in_pivot_column,
             with_row_sign(over_a(old))},
            {Slip::no_division, with_column_sign(old)},
            {Slip::unchanged, old},
            {Slip::multiplied, with_column_sign(times_a(old))},
            {Slip::new_value_used, with_column_sign(times_a(old))},
            {Slip::column_cleared, numbers.zero()}};
  }

  const AnyValue& in_column = before.cells(at.row, pivot.column);
  const AnyValue& in_row = before.cells(pivot.row, at.column);
  const auto old_minus_product = [&](const AnyValue& column_factor, const AnyValue& row_factor) {
    return numbers.add(old, minus(numbers.multiply(column_factor, row_factor)));
  };
  SlipValues slips{
      {Slip::added, old_minus_product(minus(over_a(in_column)), in_row)},
      {Slip::no_division, old_minus_product(in_column, in_row)},
      {Slip::no_division, numbers.add(times_a(old), minus(numbers.multiply(in_column, in_row)))}};
  // Order reduction writes no new pivot row or column that could be mistaken for the old one.
  if (!reduces_order && !is_in_rows) {
    const AnyValue new_column = with_column_sign(over_a(in_column));
    const AnyValue new_row = with_row_sign(over_a(in_row));
    for (const AnyValue& value : {old_minus_product(over_a(in_column), new_row),
                                  old_minus_product(over_a(new_column), in_row),
                                  old_minus_product(over_a(new_column), new_row),
                                  old_minus_product(times_a(in_column), in_row),
                                  old_minus_product(times_a(new_column), new_row)}) {
      slips.emplace_back(Slip::new_value_used, value);
    }
  }
  slips.emplace_back(Slip::multiplied, old_minus_product(times_a(in_column), in_row));
  if (is_in_rows && !before.columns[at.column].is_x())
    slips.emplace_back(Slip::right_side_unchanged, old);
  slips.emplace_back(Slip::unchanged, old);
  return slips;
}

SlipValues slips_of_d(const AnyDictionary& before, Position pivot) {
  const AnyNumbers& numbers = before.numbers();
  const auto [r, c] = before.in_block(pivot);
  const auto with_sign = [&, is_even = (r + c) % 2 == 0](const AnyValue& value) {
    return is_even ? value : numbers.negate(value);
  };
  const AnyValue& a = before.cells()[pivot];
  return {{Slip::wrong_sign, numbers.negate(with_sign(numbers.multiply(before.d(), a)))},
          {Slip::pivot_left_out, with_sign(before.d())},
          {Slip::old_d_left_out, with_sign(a)}};
}

SlipValues slips_of_reordering(const Sheet& last, Position at) {
  const Matrix<Position> places = last.sorted_places();
  SlipValues slips{{Slip::not_reordered, last.cells[at]},
                   {Slip::not_reordered, last.cells(places[at].row, at.column)},
                   {Slip::not_reordered, last.cells(at.row, places[at].column)}};
  if (last.notation != Notation::gauss_jordan)
    slips.emplace_back(Slip::transposed, last.cells[places(at.column, at.row)]);
  return slips;
}

}  // namespace pivotwise
