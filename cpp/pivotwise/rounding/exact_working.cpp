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
                           const Definition& operation)
    : table_(operation.start(exact, matrix)), operation_(operation) {}

void ExactWorking::follow(const AnyDictionary& rounded) {
  while (!ended_ && table_.pivots().size() < rounded.pivots().size()) {
    const Position at = place_of(table_, rounded.pivots()[table_.pivots().size()]);
    ended_ = !table_.is_legal(at);
    if (!ended_) operation_.take_pivot(table_, at);
  }
}

ExactTable ExactWorking::compared_with(const AnyDictionary& rounded) const {
  const AnyNumbers& exact = table_.numbers();
  ExactTable found{Writer{exact}(table_.cells()), Writer{exact, true}(table_.cells()),
                   exact.text(table_.d())};
  const auto is_same = [&](const AnyValue& shown, const AnyValue& truth) {
    return rounded.numbers().exact(shown) == exact.exact(truth);
  };
  found.d_differs = !is_same(rounded.d(), table_.d());
  for (std::size_t i = 0; i < table_.rows().size(); ++i) {
    auto& row = found.right_digits.emplace_back();
    for (std::size_t j = 0; j < table_.columns().size(); ++j) {
      const AnyValue& shown = rounded.cells()(i, j);
      const AnyValue& truth = table_.cells()(i, j);
      row.push_back(right_digits(real_value(rounded.numbers(), shown), real_value(exact, truth),
                                 rounded.numbers().digits()));
      if (!is_same(shown, truth)) found.differing.push_back({i, j});
      if (rounded.is_legal({i, j}) != table_.is_legal({i, j})) {
        (table_.is_legal({i, j}) ? found.wiped_out : found.residues).push_back({i, j});
      }
    }
  }
  return found;
}

double ExactWorking::error(const AnyDictionary& rounded) const {
  const double in_cells = relative_error(real_cells(rounded), real_cells(table_));
  if (!operation_.reduces_order) return in_cells;
  return std::max(in_cells, relative_error({real_value(rounded.numbers(), rounded.d())},
                                           {real_value(table_.numbers(), table_.d())}));
}

}  // namespace pivotwise
