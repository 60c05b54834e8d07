#include "pivotwise/rounding/exact_working.hpp"

#include <algorithm>

#include "pivotwise/method/conditioning.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/numbers/decimal.hpp"

namespace pivotwise {
namespace {

/// How many leading digits of `shown` are within half a unit of the truth, up to `most`.
std::size_t right_digits(const Rational& shown, const Rational& truth, int most) {
  if (shown == truth) return static_cast<std::size_t>(most);
  if (shown.is_zero() || truth.is_zero()) return 0;
  const Decimal digits = round_to_digits(shown, most + 1);
  const int first_place =
      digits.exponent + static_cast<int>(to_text(abs(digits.digits)).size()) - 1;
  Rational difference = 2 * abs(shown - truth) * Rationals::scaled(1, -first_place);
  int count = 0;
  for (; count < most && difference <= 1; difference *= 10) ++count;
  return static_cast<std::size_t>(count);
}

std::vector<Rational> real_cells(const AnyDictionary& table) {
  std::vector<Rational> values;
  for (const AnyValue& cell : table.cells().cells())
    values.push_back(real_value(table.numbers(), cell));
  return values;
}

}  // namespace

double relative_error(const std::vector<Rational>& rounded, const std::vector<Rational>& exact) {
  Rational difference;
  Rational size;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    difference = std::max<Rational>(difference, abs(rounded[k] - exact[k]));
    size = std::max<Rational>(size, abs(exact[k]));
  }
  return size.is_zero() ? static_cast<double>(!difference.is_zero()) : capped(difference / size);
}

ExactWorking::ExactWorking(const AnyNumbers& exact, const Matrix<AnyValue>& matrix,
                           const Definition& operation, Notation notation)
    : tableau_(operation.start(exact, matrix, notation)) {}

void ExactWorking::follow(const AnyDictionary& rounded) {
  const AnyDictionary& table = tableau_.dictionary();
  while (!ended_ && table.pivots().size() < rounded.pivots().size()) {
    const Position at = place_of(table, rounded.pivots()[table.pivots().size()]);
    ended_ = !table.is_legal(at);
    if (!ended_) tableau_.take_pivot(at);
  }
}

ExactTable ExactWorking::compared_with(const Tableau& rounded) const {
  const AnyNumbers& exact = tableau_.dictionary().numbers();
  const AnyNumbers& numbers = rounded.dictionary().numbers();
  const Sheet truth = tableau_.sheet();
  const Sheet shown = rounded.sheet();
  ExactTable found{Writer{exact}(truth.cells), Writer{exact, true}(truth.cells),
                   exact.text(truth.d)};
  found.d_differs = numbers.exact(shown.d) != exact.exact(truth.d);
  for (std::size_t i = 0; i < truth.rows.size(); ++i) {
    auto& row = found.right_digits.emplace_back();
    for (std::size_t j = 0; j < truth.columns.size(); ++j) {
      const Position at{i, j};
      row.push_back(right_digits(real_value(numbers, shown.cells[at]),
                                 real_value(exact, truth.cells[at]), numbers.digits()));
      if (numbers.exact(shown.cells[at]) != exact.exact(truth.cells[at]))
        found.differing.push_back(at);
      if (shown.is_legal(numbers, at) != truth.is_legal(exact, at))
        (truth.is_legal(exact, at) ? found.wiped_out : found.residues).push_back(at);
    }
  }
  return found;
}

double ExactWorking::error(const AnyDictionary& rounded) const {
  const AnyDictionary& table = tableau_.dictionary();
  const double in_cells = relative_error(real_cells(rounded), real_cells(table));
  if (!tableau_.form().reduces_order) return in_cells;
  return std::max(in_cells, relative_error({real_value(rounded.numbers(), rounded.d())},
                                           {real_value(table.numbers(), table.d())}));
}

}  // namespace pivotwise
