#include "pivotwise/operations/square.hpp"

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/pivot_rules.hpp"

namespace pivotwise {
namespace {

/// The way through for a modulus without a pivot: det A and adj A over the rationals.
void add_adjugate(Modular& modular, const AnyNumbers& numbers, const Matrix<AnyValue>& matrix) {
  const AnyNumbers rationals("exact", Field::rationals, RationalFunctions());
  AnyDictionary whole(rationals, tabulate(matrix.rows(), matrix.rows(), [&](Position at) {
                        return rationals.from(numbers.exact(matrix[at]));
                      }));
  exchange_all(whole, Rule::simplest);
  modular.whole_determinant = rationals.text(determinant_from(whole));
  if (modular.gcd != "1") return;
  const Matrix<AnyValue> inverse = in_label_order(whole);
  modular.reciprocal =
      numbers.text(numbers.divide(numbers.one(), numbers.from(rationals.exact(whole.d()))));
  modular.adjugate = TextMatrix::of(inverse.rows(), inverse.rows(), [&](Position at) {
    return rationals.text(rationals.multiply(inverse[at], whole.d()));
  });
}

}  // namespace

void require_square(std::size_t rows, std::size_t columns) {
  if (rows != columns) throw Error("not-square", say::NotSquare{.rows = rows, .columns = columns});
}

Outcome determinant_outcome(const Finished& last) {
  Outcome outcome{last.write(determinant_from(last.table))};
  const Integer& modulus = last.table.numbers().modulus();
  if (!modulus.is_zero())
    outcome.modular = {to_text(modulus), has_y_row(last.table) ? to_text(modulus) : "1"};
  return outcome;
}

Singularity singularity_of(const AnyDictionary& table, const Writer& write) {
  const Position open = first_open(table);
  return {table.pivots().size(), write(dependence(table, open.row)),
          write(null_vector(table, open.column))};
}

void explain_by_determinant(Outcome& outcome, const Finished& last) {
  const AnyNumbers& numbers = last.table.numbers();
  if (is_stuck(last.table)) add_adjugate(*outcome.modular, numbers, last.matrix);
  if (!numbers.functions().names().empty() && !has_y_row(last.table))
    outcome.invertibility = invertibility(numbers, last.matrix, last.table.d(), last.divisors);
}

}  // namespace pivotwise
