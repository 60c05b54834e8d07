#include "pivotwise/practice/reduction/row_step.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/practice/reduction/plausibility.hpp"

namespace pivotwise {
namespace {

/// The cost of taking a row as some combination of all the old ones, after skipped steps.
constexpr double skipping_cost = 11;
/// The cost of a wrong row in which no entry can be singled out.
constexpr double unexplained_cost = 26;
/// Two slips in one step are less likely than one that is carried on.
constexpr double second_slip_cost = 4;

double cost_of(const RowVerdict& row) {
  return row.explanation ? row.explanation->cost : unexplained_cost;
}

/// Whether the operation is known in which the row's slip was made.
bool is_seen(const RowVerdict& row) {
  return row.explanation && !row.explanation->combination.empty();
}

class RowJudge {
 public:
  RowJudge(const Algebra& algebra, const RowStep& step, const Clues& clues, std::size_t& budget)
      : algebra_(algebra),
        step_(step),
        after_(step.rows.after),
        explainer_(algebra, step.rows, clues, budget),
        verdicts_(after_.size()) {}

  std::vector<RowVerdict> judge() {
    const bool is_kept = !algebra_.is_rounded() && step_.space_before.equals(step_.space_after);
    std::vector<std::size_t> outside;
    explainer_.explain_exactly([&](std::size_t i) {
      if (is_kept || algebra_.is_rounded() || step_.space_before.contains(after_[i])) return true;
      outside.push_back(i);
      return false;
    });
    const bool shows_nothing =
        algebra_.is_rounded() || step_.space_before.rank() == after_[0].size();
    for (std::size_t i = 0; i < after_.size(); ++i) {
      std::optional<Explanation>& found = verdicts_[i].explanation = explainer_.exact()[i];
      if (std::count(outside.begin(), outside.end(), i) > 0) continue;
      if (shows_nothing && !(found && found->cost <= simple_cost) && !is_reduced_row(i)) {
        question(i);
      } else if (!found) {
        found = from_all_rows(after_[i]);
      }
    }
    if (!outside.empty()) {
      blame(outside);
    } else if (!is_kept && !algebra_.is_rounded()) {
      blame_lost_row();
    }
    return std::move(verdicts_);
  }

 private:
  /// Whether the row is one of the reduced echelon form, which is right however it was reached.
  [[nodiscard]] bool is_reduced_row(std::size_t i) const {
    const std::size_t lead = algebra_.lead(after_[i]);
    if (lead == after_[i].size())
      return !algebra_.is_rounded() || step_.space_before.rank() < after_.size();
    const auto is_multiple = [&](const Row& row) {
      Row rest = after_[i];
      algebra_.add_multiple(rest, algebra_.numbers.negate(rest[lead]), row);
      return algebra_.is_zero(rest);
    };
    const Rows& basis = step_.space_before.basis();
    return std::any_of(basis.begin(), basis.end(), is_multiple);
  }

  /// Under rounding, only a plain slip of a known kind gets a verdict.
  void question(std::size_t i) {
    const std::vector<Explanation> near = explainer_.near(i);
    verdicts_[i] = {Verdict::unclear};
    if (near.empty() || near[0].cost > simple_cost) return;
    verdicts_[i].explanation = near[0];
    const bool is_known = !near[0].slips.empty() && near[0].slips[0] != Slip::unchanged &&
                          near[0].slips[0] != Slip::miscopied && near[0].cost < plain_cost;
    if (algebra_.is_rounded() && is_known) verdicts_[i].verdict = Verdict::wrong;
  }

  /// `row` as a combination of the old rows, however many it takes.
  [[nodiscard]] std::optional<Explanation> from_all_rows(const Row& row) {
    const Rows& before = step_.rows.before;
    if (!tracked_) tracked_.emplace(algebra_, algebra_.with_identity(before), row.size());
    Row padded = row;
    padded.resize(row.size() + before.size(), algebra_.numbers.zero());
    padded = tracked_->remainder(std::move(padded));
    Explanation found{.meant = row};
    for (std::size_t k = 0; k < before.size(); ++k) {
      if (!algebra_.is_zero(padded[row.size() + k]))
        found.combination.push_back({k, false, algebra_.numbers.negate(padded[row.size() + k])});
    }
    return found.combination.empty() ? std::nullopt : std::optional(found);
  }

  /// The one entry that would bring row `i` back into the row space, if it is clearly the
  /// likeliest. That is the 5 of "0 1 0 5". In "2 7 3 5" it could be any.
  [[nodiscard]] std::optional<Explanation> after_skipped_steps(std::size_t i) const {
    const AnyNumbers& numbers = algebra_.numbers;
    const Row& written = after_[i];
    const Row left = step_.space_before.remainder(written);
    const std::size_t lead = algebra_.lead(left);
    std::optional<Explanation> best;
    double second = unexplained_cost;
    for (std::size_t j = 0; j < written.size(); ++j) {
      Row unit(written.size(), numbers.zero());
      unit[j] = algebra_.one;
      unit = step_.space_before.remainder(std::move(unit));
      if (!numbers.is_unit(unit[lead])) continue;
      Explanation one{.meant = written, .misses = {j}};
      one.meant[j] = algebra_.subtract(written[j], numbers.divide(left[lead], unit[lead]));
      if (!step_.space_before.contains(one.meant) || algebra_.is_zero(one.meant)) continue;
      if (algebra_.equal(numbers.negate(written[j]), one.meant[j]))
        one.slips = {algebra_.is_negative(one.meant[j]) ? Slip::lost_minus : Slip::opposite};
      one.cost = skipping_cost + cost_of_slip(algebra_, Row(written.size(), algebra_.one), written,
                                              j, one.meant[j], !one.slips.empty());
      if (best) second = std::min(second, std::max(one.cost, best->cost));
      if (!best || one.cost < best->cost) best = std::move(one);
    }
    return best && second - best->cost >= 1.5 ? best : std::nullopt;
  }

  [[nodiscard]] std::optional<Explanation> likeliest_slip(std::size_t i) const {
    std::optional<Explanation> best = after_skipped_steps(i);
    const std::vector<Explanation> near = explainer_.near(i);
    if (!near.empty() && near[0].cost < (best ? best->cost : simple_cost + 3)) best = near[0];
    return best;
  }

  /// Of the rows that have left the row space, some may have been rightly made from a wrong one.
  /// Each of the likeliest is tried as that one.
  void blame(std::vector<std::size_t> outside) {
    constexpr std::ptrdiff_t most_tried = 3;
    for (const std::size_t i : outside) verdicts_[i] = {Verdict::wrong, likeliest_slip(i)};
    if (outside.size() == 1) return;
    const auto is_likelier = [&](std::size_t a, std::size_t b) {
      return cost_of(verdicts_[a]) < cost_of(verdicts_[b]);
    };
    std::vector<RowVerdict> best;
    double least = 0;
    for (auto first = outside.begin();
         first != outside.end() && first - outside.begin() < most_tried; ++first) {
      std::iter_swap(first, std::min_element(first, outside.end(), is_likelier));
      std::vector<RowVerdict> tried = with_first_slip(*first, outside);
      double cost = 0;
      for (const std::size_t i : outside)
        cost +=
            tried[i].verdict == Verdict::follows && !tried[i].explanation
                ? skipping_cost
                : cost_of(tried[i]) + (tried[i].verdict == Verdict::wrong ? second_slip_cost : 0);
      if (!best.empty() && cost >= least) continue;
      least = cost;
      best = std::move(tried);
    }
    verdicts_ = std::move(best);
  }

  /// The verdicts if the rows outside may rest on row `first`. One that may, and has no plain slip
  /// of its own, gets the benefit of the doubt.
  [[nodiscard]] std::vector<RowVerdict> with_first_slip(
      std::size_t first, const std::vector<std::size_t>& outside) const {
    std::vector<RowVerdict> verdicts = verdicts_;
    const Explainer search =
        explainer_.assuming(first, verdicts[first].explanation.value_or(Explanation()));
    Rows rows = step_.space_before.basis();
    rows.push_back(after_[first]);
    const RowSpace with_first(algebra_, rows);
    for (const std::size_t i : outside) {
      const std::optional<Explanation>& found = search.exact()[i];
      const double own = cost_of(verdicts[i]);
      if (i == first) continue;
      if (found && found->cost <= std::min(own + second_slip_cost, simple_cost)) {
        verdicts[i] = {Verdict::follows, found};
      } else if (own > skipping_cost && is_seen(verdicts[first]) &&
                 with_first.contains(after_[i])) {
        verdicts[i] = {Verdict::follows};
      }
    }
    return verdicts;
  }

  /// Every row is a combination of the old ones, but together they say less. The row to blame is
  /// one that adds nothing to the others.
  void blame_lost_row() {
    std::optional<std::size_t> blamed;
    std::optional<Explanation> slip;
    for (std::size_t i = 0; i < after_.size(); ++i) {
      const std::optional<Explanation>& found = verdicts_[i].explanation;
      const bool is_copy = found && found->combination.size() == 1 && found->cost == 0;
      Rows rows = after_;
      rows[i].assign(rows[i].size(), algebra_.numbers.zero());
      if (is_copy || !RowSpace(algebra_, rows).equals(step_.space_after)) continue;
      if (!slip && !(blamed && algebra_.is_zero(after_[*blamed]))) blamed = i;
      for (Explanation& one : explainer_.near(i)) {
        rows[i] = one.meant;
        if (one.misses.size() > 1 || one.cost > (slip ? slip->cost : simple_cost) ||
            !RowSpace(algebra_, rows).equals(step_.space_before))
          continue;
        blamed = i;
        slip = std::move(one);
      }
    }
    // Otherwise a row has been left out, or multiplied by a number that cannot be divided by.
    for (std::size_t i = after_.size(); !blamed && i-- > 0;) {
      const std::optional<Explanation>& found = verdicts_[i].explanation;
      if (found && !algebra_.numbers.is_unit(found->combination[0].factor)) blamed = i;
    }
    if (!blamed) return;
    verdicts_[*blamed] = {Verdict::wrong, slip};
    if (!slip) verdicts_[*blamed].slips = {Slip::row_lost};
  }

  const Algebra& algebra_;
  const RowStep& step_;
  const Rows& after_;
  Explainer explainer_;
  std::vector<RowVerdict> verdicts_;
  /// The old rows beside the identity, which records how each basis row is made.
  std::optional<RowSpace> tracked_;
};

}  // namespace

std::vector<RowVerdict> judge_row_step(const Algebra& algebra, const RowStep& step,
                                       const Clues& clues, std::size_t& budget) {
  return RowJudge(algebra, step, clues, budget).judge();
}

}  // namespace pivotwise
