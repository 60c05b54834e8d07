#include "pivotwise/large/by_numbers.hpp"
#include "pivotwise/large/kernels/blocked_exchange.hpp"
#include "pivotwise/large/kernels/single_exchange.hpp"
#include "pivotwise/large/machine_singularity.hpp"
#include "pivotwise/numbers/residues.hpp"
#include "pivotwise/numbers/short_decimal.hpp"
#include "pivotwise/numbers/small_prime.hpp"

namespace pivotwise {
namespace {

/// Throws at a fraction that has no residue.
Integer residue_at(const Operand& operand, Position at) {
  return numerator(real_value(operand.numbers, operand.entries.value_in(operand.numbers, at)));
}

Dense residues_of(const Operand& operand, Arithmetic arithmetic) {
  const std::size_t n = operand.entries.rows();
  Dense table(n, n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      ShortDecimal value;
      const bool is_whole = value.read(operand.entries.cells()(i, j)) && value.exponent == 0;
      const Word rest = is_whole ? value.digits % arithmetic.prime()
                                 : static_cast<Word>(residue_at(operand, {i, j}));
      table[i][j] =
          arithmetic.reduce(static_cast<double>(rest) * (is_whole && value.negative ? -1 : 1));
    }
  }
  return table;
}

/// The exact determinant of the residues, reduced.
Outcome determinant_modulo_any(const Operand& operand, const Tuning& tuning) {
  const std::size_t n = operand.entries.rows();
  const auto whole = [&](Position at) {
    const std::string_view cell = operand.entries.cells()[at];
    ShortDecimal value;
    return value.read(cell) && value.exponent == 0 ? std::string(cell)
                                                   : to_text(residue_at(operand, at));
  };
  const Operand lifted(Entries(TextMatrix::of(n, n, whole)), "exact");
  const std::string text = exact_result(lifted, false, tuning).value().determinant;
  const Integer& modulus = operand.numbers.modulus();
  const Integer size = from_digits(text.substr(text[0] == '-' ? 1 : 0));
  const Integer rest = Residues(modulus).reduce(text[0] == '-' ? -size : size);
  return {.determinant = to_text(rest),
          .modular = Modular{to_text(modulus), to_text(gcd(rest, modulus))}};
}

}  // namespace

std::optional<Outcome> modular_result(const Operand& operand, bool inverts, const Tuning& tuning) {
  const Integer& modulus = operand.numbers.modulus();
  if (modulus > static_cast<Word>(Arithmetic::largest_modulus) ||
      !is_prime(static_cast<Word>(modulus)))
    return inverts ? std::nullopt : std::optional(determinant_modulo_any(operand, tuning));

  const Arithmetic arithmetic = Arithmetic::modulo(static_cast<Word>(modulus));
  const auto write = [&](double value, auto...) {
    return std::to_string(arithmetic.canonical(value));
  };
  Dense table = residues_of(operand, arithmetic);
  const auto pivots = inverts ? invert(table, arithmetic) : reduce_order(table, arithmetic);
  Outcome outcome{.determinant = write(product_of(pivots, arithmetic)),
                  .modular = Modular{to_text(modulus), pivots ? "1" : to_text(modulus)}};
  if (inverts && pivots) {
    outcome.inverse = TextMatrix::of(table.rows(), table.rows(),
                                     [&](Position at) { return write(table[at.row][at.column]); });
  } else if (inverts) {
    table = residues_of(operand, arithmetic);
    outcome.singular =
        singularity_of(table, exchange_singly(table, arithmetic, Keep::dictionary), write);
  }
  return outcome;
}

}  // namespace pivotwise
