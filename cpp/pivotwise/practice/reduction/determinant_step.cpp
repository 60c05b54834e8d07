#include "pivotwise/practice/reduction/determinant_step.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/reduction/plausibility.hpp"

namespace pivotwise {
namespace {

/// The cost of a row that no simple operation gives.
constexpr double unexplained_cost = 20;

Account account_of(const Explainer& explainer, bool by_columns) {
  Account account{.by_columns = by_columns, .cost = by_columns ? 1.0 : 0.0};
  for (const std::optional<Explanation>& found : explainer.exact()) {
    const bool is_simple = found && found->cost <= simple_cost;
    account.verdicts.push_back({Verdict::right, is_simple ? found : std::nullopt});
    account.cost += is_simple ? found->cost : unexplained_cost;
  }
  return account;
}

/// The account in which row `i` has `slip`, and other rows may have been rightly made from it.
Account with_slip(const Explainer& explainer, bool by_columns, std::size_t i,
                  const Explanation& slip) {
  const Explainer search = explainer.assuming(i, slip);
  Account account = account_of(search, by_columns);
  for (std::size_t k = 0; k < account.verdicts.size(); ++k) {
    if (search.rests_on(k, i)) account.verdicts[k].verdict = Verdict::follows;
  }
  account.verdicts[i] = {Verdict::wrong, slip};
  return account;
}

}  // namespace

std::vector<bool> DeterminantStep::directions() const {
  const auto changed = [&](const Rows& before, const Rows& after) {
    return std::count_if(after.begin(), after.end(), [&](const Row& row) {
      return std::none_of(before.begin(), before.end(),
                          [&](const Row& old) { return algebra_.equal(old, row); });
    });
  };
  const auto rows = changed(before_.rows, after_.rows);
  const auto columns = changed(transposed(before_.rows), transposed(after_.rows));
  const bool by_columns = columns < rows || (columns == rows && !noted_[1].noted.empty());
  const bool is_clear = rows != columns && std::min(rows, columns) <= 1;
  return is_clear ? std::vector{by_columns} : std::vector{by_columns, !by_columns};
}

Account DeterminantStep::operations() const {
  Account best;
  for (const bool by_columns : directions()) {
    const Rows before = by_columns ? transposed(before_.rows) : before_.rows;
    const Rows after = by_columns ? transposed(after_.rows) : after_.rows;
    Explainer explainer(algebra_, {before, after}, noted_[by_columns], budget_);
    explainer.explain_exactly([](std::size_t) { return true; });
    Account account = account_of(explainer, by_columns);
    if (best.verdicts.empty() || account.cost < best.cost) best = std::move(account);
    if (is_whole(best) && after.size() > 3) break;
  }
  return best;
}

bool DeterminantStep::is_whole(const Account& account) {
  return std::all_of(account.verdicts.begin(), account.verdicts.end(),
                     [](const RowVerdict& row) { return row.explanation.has_value(); });
}

std::optional<Account> DeterminantStep::slip_in_entry(bool by_columns,
                                                      const AnyValue& wanted) const {
  const Rows before = by_columns ? transposed(before_.rows) : before_.rows;
  const Rows after = by_columns ? transposed(after_.rows) : after_.rows;
  std::optional<Account> best;
  const auto suspect = [&](std::size_t i, const Explainer& explainer) {
    constexpr std::size_t most_tried = 4;
    const std::vector<Explanation> slips = explainer.near(i);
    for (std::size_t k = 0; k < std::min(slips.size(), most_tried) && budget_ > 0; ++k) {
      if (slips[k].cost > std::min(simple_cost + 3, best ? best->cost : simple_cost + 3)) break;
      Account account = with_slip(explainer, by_columns, i, slips[k]);
      // A row that nothing explains is taken as it stands.
      Rows kept(after.size());
      for (std::size_t row = 0; row < after.size(); ++row) {
        if (!account.verdicts[row].explanation) kept[row] = after[row];
      }
      const Rows meant = repeated(algebra_, before, account.verdicts, kept).value();
      const AnyValue value =
          algebra_.numbers.multiply(after_.factor, determinant_of(algebra_, meant));
      if (!algebra_.equal(value, wanted)) {
        if (is_whole(account) || slips[k].cost > plain_cost) continue;
        account.cost += unexplained_cost;
      }
      if (!best || account.cost < best->cost) best = std::move(account);
    }
  };
  const auto plainly = [&](std::size_t left_out) {
    Explainer explainer(algebra_, {before, after}, noted_[by_columns], budget_);
    explainer.explain_exactly([&](std::size_t k) { return k != left_out; },
                              Explainer::Search::pairs);
    return explainer;
  };
  const Explainer plain = plainly(after.size());
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (!plain.exact()[i]) suspect(i, plain);
  }
  // A wrong row may have an exact explanation by chance.
  for (std::size_t i = 0; i < after.size() && !(best && is_whole(*best)); ++i) {
    const std::optional<Explanation>& found = plain.exact()[i];
    if (found && !algebra_.equal(after[i], before[found->combination[0].row]))
      suspect(i, plainly(i));
  }
  return best;
}

std::optional<Account> DeterminantStep::slip_in_factor(const AnyValue& wanted) const {
  const AnyNumbers& numbers = algebra_.numbers;
  const AnyValue value = determinant_of(algebra_, after_.rows);
  Account account = operations();
  if (!is_whole(account) || !numbers.is_unit(value)) return std::nullopt;
  account.factor = numbers.divide(wanted, value);
  bool has_swap = false;
  AnyValue scale = algebra_.one;
  for (std::size_t i = 0; i < account.verdicts.size(); ++i) {
    const Multiple& own = account.verdicts[i].explanation.value().combination[0];
    has_swap |= own.row != i;
    scale = numbers.multiply(scale, own.factor);
  }
  const auto gives = [&](const AnyValue& factor) { return algebra_.equal(after_.factor, factor); };
  const AnyValue not_undone = numbers.multiply(account.factor, scale);
  if (gives(numbers.negate(account.factor)) && has_swap) {
    account.factor_slips = {Slip::swap_without_sign};
  } else if (gives(not_undone) || gives(numbers.multiply(not_undone, scale))) {
    account.factor_slips = {Slip::scaling_not_undone};
  } else if (algebra_.equal(numbers.multiply(after_.factor, before_.factor), account.factor)) {
    account.factor_slips = {Slip::factor_dropped};
  } else if (gives(numbers.negate(account.factor))) {
    account.factor_slips = {Slip::opposite};
  }
  account.cost += account.factor_slips.empty() ? 7 : 0.5;
  return account;
}

std::optional<Account> DeterminantStep::slip(const AnyValue& wanted) const {
  std::optional<Account> best = slip_in_factor(wanted);
  for (const bool by_columns : directions()) {
    std::optional<Account> other = slip_in_entry(by_columns, wanted);
    if (other && (!best || other->cost < best->cost)) best = std::move(other);
    if (best && is_whole(*best) && after_.rows.size() > 3) break;
  }
  return best;
}

}  // namespace pivotwise
