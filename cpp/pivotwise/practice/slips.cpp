#include "pivotwise/practice/slips.hpp"

#include <algorithm>

namespace pivotwise {

SlipValues slips_of_cell(const AnyDictionary& before, bool reduces_order, Position pivot,
                         Position at) {
  const AnyNumbers& numbers = before.numbers();
  const AnyValue& a = before.cells()[pivot];
  const AnyValue& old = before.cells()[at];
  const auto minus = [&](const AnyValue& value) { return numbers.negate(value); };
  const auto times_a = [&](const AnyValue& value) { return numbers.multiply(value, a); };
  const auto over_a = [&](const AnyValue& value) { return numbers.divide(value, a); };

  if (at == pivot) {
    return {{Slip::pivot_not_inverted, a},
            {Slip::pivot_not_inverted, numbers.one()},
            {Slip::minus_in_pivot_row, minus(over_a(numbers.one()))}};
  }
  // Dividing by the new pivot 1/a is multiplying by a.
  if (at.row == pivot.row) {
    return {{Slip::minus_in_pivot_row, minus(over_a(old))},
            {Slip::no_division, old},
            {Slip::multiplied, times_a(old)},
            {Slip::new_value_used, times_a(old)}};
  }
  if (at.column == pivot.column) {
    return {{Slip::no_minus_in_pivot_column, over_a(old)},
            {Slip::no_division, minus(old)},
            {Slip::unchanged, old},
            {Slip::multiplied, minus(times_a(old))},
            {Slip::new_value_used, minus(times_a(old))},
            {Slip::column_cleared, numbers.zero()}};
  }

  const AnyValue& in_column = before.cells()(at.row, pivot.column);
  const AnyValue& in_row = before.cells()(pivot.row, at.column);
  const auto old_minus_product = [&](const AnyValue& column_factor, const AnyValue& row_factor) {
    return numbers.add(old, minus(numbers.multiply(column_factor, row_factor)));
  };
  SlipValues slips{
      {Slip::added, old_minus_product(minus(over_a(in_column)), in_row)},
      {Slip::no_division, old_minus_product(in_column, in_row)},
      {Slip::no_division, numbers.add(times_a(old), minus(numbers.multiply(in_column, in_row)))}};
  // Order reduction writes no new pivot row or column that could be mistaken for the old one.
  if (!reduces_order) {
    const AnyValue new_column = minus(over_a(in_column));
    const AnyValue new_row = over_a(in_row);
    for (const AnyValue& value : {old_minus_product(over_a(in_column), new_row),
                                  old_minus_product(over_a(new_column), in_row),
                                  old_minus_product(over_a(new_column), new_row),
                                  old_minus_product(times_a(in_column), in_row),
                                  old_minus_product(times_a(new_column), new_row)}) {
      slips.emplace_back(Slip::new_value_used, value);
    }
  }
  slips.emplace_back(Slip::multiplied, old_minus_product(times_a(in_column), in_row));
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

SlipValues slips_of_reordering(const AnyDictionary& last, Position at) {
  const auto place = [](const std::vector<Label>& labels, std::size_t index) {
    const auto has_index = [&](Label label) { return label.index == index; };
    return static_cast<std::size_t>(std::find_if(labels.begin(), labels.end(), has_index) -
                                    labels.begin());
  };
  const Matrix<AnyValue>& cells = last.cells();
  return {{Slip::not_reordered, cells[at]},
          {Slip::not_reordered, cells(place(last.rows(), at.row), at.column)},
          {Slip::not_reordered, cells(at.row, place(last.columns(), at.column))},
          {Slip::transposed, cells(place(last.rows(), at.column), place(last.columns(), at.row))}};
}

}  // namespace pivotwise
