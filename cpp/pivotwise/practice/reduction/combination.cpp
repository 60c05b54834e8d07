#include "pivotwise/practice/reduction/combination.hpp"

namespace pivotwise {

Row combined(const Algebra& algebra, const StepRows& rows, const Combination& combination) {
  Row sum(rows.before[0].size(), algebra.numbers.zero());
  for (const Multiple& multiple : combination)
    algebra.add_multiple(sum, multiple.factor, rows[multiple]);
  return sum;
}

SlipValues slips_of_combination(const Algebra& algebra, const StepRows& rows,
                                const Combination& combination, std::size_t column,
                                bool is_right_side) {
  const AnyNumbers& numbers = algebra.numbers;
  const auto term = [&](const Multiple& multiple) {
    return numbers.multiply(multiple.factor, rows[multiple][column]);
  };
  AnyValue meant = numbers.zero();
  for (const Multiple& multiple : combination) meant = numbers.add(meant, term(multiple));
  const Multiple& own = combination.front();
  const AnyValue& old = rows[own][column];
  SlipValues slips{{is_right_side ? Slip::right_side_unchanged : Slip::unchanged, old}};
  for (const Multiple& multiple : combination) {
    const AnyValue& entry = rows[multiple][column];
    const AnyValue others = algebra.subtract(meant, term(multiple));
    const AnyValue flipped = algebra.subtract(others, term(multiple));
    const bool is_subtracted = algebra.is_negative(multiple.factor);
    if (algebra.is_negative(entry)) slips.emplace_back(Slip::lost_minus, flipped);
    if (&multiple != &own)
      slips.emplace_back(is_subtracted ? Slip::added : Slip::subtracted, flipped);
    if (combination.size() > 1) {
      slips.emplace_back(Slip::multiplier_left_out,
                         numbers.add(others, is_subtracted ? numbers.negate(entry) : entry));
    }
  }
  slips.emplace_back(algebra.is_negative(meant) ? Slip::lost_minus : Slip::opposite,
                     numbers.negate(meant));
  return slips;
}

RowOperation written_operation(const Algebra& algebra, std::size_t row,
                               const Combination& combination) {
  const AnyNumbers& numbers = algebra.numbers;
  const std::string own = numbers.text(combination.front().factor);
  const bool divides = own.starts_with("1/") || own.starts_with("-1/");
  const AnyValue divisor =
      divides ? numbers.divide(algebra.one, combination.front().factor) : algebra.one;
  RowOperation operation{.row = row, .divisor = divides ? numbers.text(divisor) : ""};
  for (const Multiple& multiple : combination) {
    operation.terms.push_back(
        {multiple.row, numbers.text(numbers.multiply(multiple.factor, divisor)), multiple.is_new});
  }
  return operation;
}

}  // namespace pivotwise
