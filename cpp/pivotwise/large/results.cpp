#include "pivotwise/large/results.hpp"

#include "pivotwise/large/by_numbers.hpp"

namespace pivotwise {
namespace {

bool is_rational(const Operand& operand) {
  return operand.entries.field() == Field::rationals && operand.numbers.digits() == 0;
}

std::optional<Outcome> square_result(const Operand& operand, bool inverts, const Tuning& tuning) {
  if (operand.numbers_name == "float64") return float_result(operand, inverts);
  if (!is_rational(operand)) return std::nullopt;
  return operand.numbers.modulus().is_zero() ? exact_result(operand, inverts, tuning)
                                             : modular_result(operand, inverts, tuning);
}

}  // namespace

std::optional<Outcome> tuned_determinant(const Operand& operand, const Tuning& tuning) {
  return square_result(operand, false, tuning);
}

std::optional<Outcome> tuned_inverse(const Operand& operand, const Tuning& tuning) {
  return square_result(operand, true, tuning);
}

std::optional<Outcome> tuned_solution(const Operand& operand, const Tuning& tuning) {
  const bool is_square = operand.entries.rows() + 1 == operand.entries.columns();
  if (!is_square || !is_rational(operand) || !operand.numbers.modulus().is_zero())
    return std::nullopt;
  return unique_solution(operand, tuning);
}

}  // namespace pivotwise
