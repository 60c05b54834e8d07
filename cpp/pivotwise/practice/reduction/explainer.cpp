#include "pivotwise/practice/reduction/explainer.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/practice/reduction/plausibility.hpp"

namespace pivotwise {
namespace {

/// The factors with which `multiples` give `target` in the columns that decide them.
struct Fitted {
  Combination combination;
  std::vector<std::size_t> columns;
};

/// Solves for the factors that are missing in `multiples`, from as few columns as decide them, and
/// never from `skipped`. The target's zeros are used first.
std::optional<Fitted> solved(const Algebra& algebra, const StepRows& rows, Combination multiples,
                             const Row& target, std::size_t skipped) {
  const AnyNumbers& numbers = algebra.numbers;
  const std::size_t first = multiples[0].factor ? 1 : 0;
  const std::size_t count = multiples.size() - first;
  Fitted fitted;
  Rows equations;
  std::vector<std::size_t> leads;
  for (std::size_t turn = 0; turn < 2 * target.size() && leads.size() < count; ++turn) {
    const std::size_t j = turn % target.size();
    if (j == skipped || algebra.is_zero(target[j]) != (turn == j)) continue;
    Row equation;
    for (std::size_t k = first; k < multiples.size(); ++k)
      equation.push_back(rows[multiples[k]][j]);
    if (algebra.is_zero(equation)) continue;
    equation.push_back(first == 0 ? target[j] : algebra.subtract(target[j], rows[multiples[0]][j]));
    for (std::size_t k = 0; k < leads.size(); ++k)
      algebra.add_multiple(equation, numbers.negate(equation[leads[k]]), equations[k]);
    const std::size_t lead = algebra.lead(equation);
    if (lead >= count || !numbers.is_unit(equation[lead])) continue;
    const AnyValue pivot = equation[lead];
    for (AnyValue& entry : equation) entry = numbers.divide(entry, pivot);
    for (Row& earlier : equations)
      algebra.add_multiple(earlier, numbers.negate(earlier[lead]), equation);
    equations.push_back(std::move(equation));
    leads.push_back(lead);
    fitted.columns.push_back(j);
  }
  if (leads.size() < count) return std::nullopt;
  for (std::size_t k = 0; k < count; ++k) multiples[first + leads[k]].factor = equations[k].back();
  fitted.combination = std::move(multiples);
  return fitted;
}

std::optional<Explanation> cheapest(std::vector<Explanation> found) {
  std::optional<Explanation> best;
  for (Explanation& one : found) {
    if (!best || one.cost < best->cost) best = std::move(one);
  }
  return best;
}

void append(std::vector<Explanation>& found, std::vector<Explanation> more) {
  for (Explanation& one : more) found.push_back(std::move(one));
}

bool is_same(const Algebra& algebra, const Combination& a, const Combination& b) {
  return a.size() == b.size() && std::all_of(a.begin(), a.end(), [&](const Multiple& one) {
           return std::any_of(b.begin(), b.end(), [&](const Multiple& other) {
             return one.row == other.row && algebra.equal(one.factor, other.factor);
           });
         });
}

}  // namespace

Explainer::Explainer(const Algebra& algebra, StepRows rows, Clues clues, std::size_t& budget)
    : algebra_(algebra),
      rows_(rows),
      clues_(std::move(clues)),
      budget_(budget),
      exact_(rows.after.size()),
      is_used_(rows.before.size()) {}

std::optional<Explanation> Explainer::measured(std::size_t row, const Combination& combination,
                                               std::size_t most_misses) const {
  const AnyNumbers& numbers = algebra_.numbers;
  const Row& written = rows_.after[row];
  Explanation found{combination};
  for (std::size_t j = 0; j < written.size(); ++j) {
    AnyValue sum = numbers.zero();
    AnyValue size = sum;
    for (const Multiple& multiple : combination) {
      if (numbers.is_zero(multiple.factor)) return std::nullopt;
      if (numbers.is_zero(rows_[multiple][j])) continue;
      const AnyValue term = numbers.multiply(multiple.factor, rows_[multiple][j]);
      sum = numbers.is_zero(sum) ? term : numbers.add(sum, term);
      if (algebra_.is_rounded() && numbers.is_larger(term, size)) size = term;
    }
    const bool fits = algebra_.equal(written[j], sum, size);
    found.meant.push_back(fits ? written[j] : sum);
    if (!fits) found.misses.push_back(j);
    if (found.misses.size() > most_misses) return std::nullopt;
  }
  const Multiple& own = combination.front();
  found.cost = cost_of_operation(algebra_, rows_, combination, found.meant);
  found.cost += is_used_[own.row] ? 6 : own.row == row ? 0 : 1.5;
  const auto is_this = [&](const Combination& noted) {
    return is_same(algebra_, noted, combination);
  };
  if (std::any_of(clues_.noted.begin(), clues_.noted.end(), is_this))
    found.cost = std::min(found.cost, 3.0) - 6;

  for (const std::size_t j : found.misses) {
    std::vector<Slip> slips;
    for (const auto& [slip, value] :
         slips_of_combination(algebra_, rows_, combination, j, j >= clues_.bar)) {
      if (numbers.is_equal(value, written[j]) && std::count(slips.begin(), slips.end(), slip) == 0)
        slips.push_back(slip);
    }
    if (clues_.is_rounded && clues_.is_rounded({row, j}, found.meant[j])) slips = {Slip::rounded};
    const bool is_first = j == found.misses.front();
    if (is_first) found.slips = slips;
    std::erase_if(found.slips,
                  [&](Slip slip) { return std::count(slips.begin(), slips.end(), slip) == 0; });
    found.cost += cost_of_slip(algebra_, rows_[own], written, j, found.meant[j], !slips.empty());
    if (!is_first) found.cost += found.slips.empty() ? 5 : 1.5;
  }
  if (!found.misses.empty() && combination.size() == 1 && algebra_.is_one(own.factor) &&
      (found.slips.empty() || found.slips[0] == Slip::opposite))
    found.slips = {Slip::miscopied};
  return found;
}

std::vector<std::size_t> Explainer::origins_of(std::size_t row) const {
  std::vector<std::size_t> origins;
  for (std::size_t k = 0; k < is_used_.size(); ++k) {
    if (!is_used_[k]) origins.insert(k == row ? origins.begin() : origins.end(), k);
  }
  if (origins.empty()) origins.push_back(std::min(row, is_used_.size() - 1));
  return origins;
}

Combination Explainer::others_for(std::size_t row) const {
  Combination others;
  for (std::size_t k = 0; k < rows_.before.size(); ++k) {
    if (!algebra_.is_zero(rows_.before[k])) others.push_back({k});
  }
  for (std::size_t k = 0; k < exact_.size(); ++k) {
    const std::optional<Explanation>& known = exact_[k];
    const bool is_copy =
        known && known->combination.size() == 1 && algebra_.is_one(known->combination[0].factor);
    if (k != row && known && !is_copy && !algebra_.is_zero(rows_.after[k]))
      others.push_back({k, true});
  }
  return others;
}

void Explainer::fit(Found& found, std::size_t row, const Combination& rows,
                    std::size_t most_misses) const {
  if (budget_ == 0) return;
  --budget_;
  const Row& target = rows_.after[row];
  const auto attempt = [&](std::size_t skipped) {
    auto fitted = solved(algebra_, rows_, rows, target, skipped);
    if (!fitted) return std::vector<std::size_t>();
    if (auto one = measured(row, fitted->combination, most_misses))
      found.push_back(std::move(*one));
    return fitted->columns;
  };
  for (const std::size_t column : attempt(target.size())) {
    if (most_misses > 0) attempt(column);
  }
}

void Explainer::fit_scale(Found& found, std::size_t row, const Combination& combination) const {
  constexpr std::size_t most_scales = 5;
  const AnyNumbers& numbers = algebra_.numbers;
  const Row& written = rows_.after[row];
  const Row unscaled = combined(algebra_, rows_, combination);
  Row scales{algebra_.one};
  const auto add_scale = [&](const AnyValue& wanted, const AnyValue& entry) {
    if (!numbers.is_unit(entry) || numbers.is_zero(wanted) || scales.size() == most_scales) return;
    const AnyValue scale = numbers.divide(wanted, entry);
    const auto is_it = [&](const AnyValue& known) { return numbers.is_equal(known, scale); };
    if (std::none_of(scales.begin(), scales.end(), is_it)) scales.push_back(scale);
  };
  // A student who avoids fractions multiplies by the denominator of the last factor.
  const Radical last = numbers.exact(combination.back().factor).top.leading();
  if (!algebra_.is_rounded())
    add_scale(numbers.from(Rational(denominator(last.rational))), algebra_.one);
  if (!algebra_.is_zero(unscaled)) add_scale(algebra_.one, unscaled[algebra_.lead(unscaled)]);
  for (std::size_t j = 0; j < written.size(); ++j) add_scale(written[j], unscaled[j]);
  for (const AnyValue& scale : scales) {
    Combination scaled = combination;
    for (Multiple& multiple : scaled) multiple.factor = numbers.multiply(multiple.factor, scale);
    auto one = measured(row, scaled, written.size() - 1);
    // Many misses are believed only if one slip gives them all.
    if (one && (2 * one->misses.size() <= written.size() ||
                (!one->slips.empty() && one->slips[0] != Slip::miscopied)))
      found.push_back(std::move(*one));
  }
}

Explainer::Found Explainer::with_one_other(std::size_t row, std::size_t origin,
                                           const Combination& others,
                                           std::size_t most_misses) const {
  const AnyNumbers& numbers = algebra_.numbers;
  const Row& own = rows_.before[origin];
  const Row& written = rows_.after[row];
  Found found;
  for (const Multiple& other : others) {
    if (other.row == origin && !other.is_new) continue;
    const std::size_t known = found.size();
    fit(found, row, {{origin, false, algebra_.one}, other}, most_misses);
    if (found.size() == known || most_misses > 0) fit(found, row, {{origin}, other}, most_misses);
    const Row& added = rows_[other];
    std::size_t aims = 0;
    for (std::size_t j = 0; j < own.size() && most_misses > 0 && budget_ > 0 && aims < 3; ++j) {
      const bool is_aim = algebra_.is_zero(written[j]) || j == algebra_.lead(added);
      if (!is_aim || algebra_.is_zero(own[j]) || !numbers.is_unit(added[j])) continue;
      ++aims;
      fit_scale(found, row,
                {{origin, false, algebra_.one},
                 {other.row, other.is_new, numbers.negate(numbers.divide(own[j], added[j]))}});
    }
  }
  return found;
}

Explainer::Found Explainer::with_two_others(std::size_t row, std::size_t most_misses) const {
  const std::size_t origin = origins_of(row).front();
  Combination others = others_for(row);
  std::erase_if(others, [&](const Multiple& one) { return one.row == origin && !one.is_new; });
  // With as many factors as entries, any row would fit.
  const std::size_t checked = rows_.after[row].size() - most_misses;
  Found found;
  for (std::size_t a = 0; a < others.size() && checked > 2; ++a) {
    for (std::size_t b = a + 1; b < others.size(); ++b) {
      fit(found, row, {{origin, false, algebra_.one}, others[a], others[b]}, most_misses);
      if (checked > 3) fit(found, row, {{origin}, others[a], others[b]}, most_misses);
    }
  }
  return found;
}

Explainer::Found Explainer::as_noted(std::size_t row, bool may_miss) const {
  Found found;
  for (Combination noted : clues_.noted) {
    const auto own = std::find_if(noted.begin(), noted.end(),
                                  [&](const Multiple& one) { return one.row == row; });
    const bool is_own = own != noted.end();
    if (is_own) std::iter_swap(noted.begin(), own);
    const std::size_t most_misses = !may_miss ? 0 : is_own ? rows_.after[row].size() / 2 : 1;
    if (auto one = measured(row, noted, most_misses)) found.push_back(std::move(*one));
  }
  return found;
}

std::optional<Explanation> Explainer::simplest_exact(std::size_t row, Search search) const {
  Found found = as_noted(row, false);
  const std::vector<std::size_t> origins = origins_of(row);
  for (const std::size_t origin : origins) fit(found, row, {{origin}}, 0);
  const Combination others = others_for(row);
  for (const std::size_t origin : origins) {
    const bool is_enough = !found.empty() && found[0].cost < plain_cost;
    if (is_enough || (search == Search::plain && origin != origins[0])) break;
    append(found, with_one_other(row, origin, others, 0));
  }
  if (found.empty() && search == Search::thorough) found = with_two_others(row, 0);
  return cheapest(std::move(found));
}

void Explainer::settle(std::size_t row, Explanation explanation) {
  if (!explanation.combination.empty()) is_used_[explanation.combination[0].row] = true;
  exact_[row] = std::move(explanation);
}

Explainer Explainer::assuming(std::size_t row, const Explanation& slip) const {
  Explainer search = *this;
  search.settle(row, slip);
  search.explain_exactly([](std::size_t) { return true; });
  return search;
}

bool Explainer::rests_on(std::size_t row, std::size_t other) const {
  const std::optional<Explanation>& found = exact_[row];
  return found && std::any_of(found->combination.begin(), found->combination.end(),
                              [&](const Multiple& one) {
                                return one.is_new && (one.row == other || rests_on(one.row, other));
                              });
}

void Explainer::explain_exactly(const std::function<bool(std::size_t row)>& may_be_right,
                                Search search) {
  const auto copy = [&](std::size_t row, std::size_t origin) {
    if (!exact_[row] && origin < is_used_.size() && !is_used_[origin] &&
        algebra_.equal(rows_.after[row], rows_.before[origin]))
      settle(row, {{{origin, false, algebra_.one}}, rows_.after[row]});
  };
  for (std::size_t i = 0; i < exact_.size(); ++i) copy(i, i);
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < exact_.size(); ++i) {
    for (std::size_t k = 0; k < is_used_.size(); ++k) copy(i, k);
    if (!exact_[i] && may_be_right(i)) open.push_back(i);
  }
  // The plainest rows are settled first, since the others may have been made from them.
  for (const Search turn : {Search::plain, Search::pairs, Search::thorough}) {
    for (std::size_t count = 0; count != open.size() && turn <= search;) {
      count = open.size();
      std::erase_if(open, [&](std::size_t row) {
        auto found = simplest_exact(row, turn);
        if (!found || (turn != Search::thorough && found->cost > plain_cost)) return false;
        settle(row, std::move(*found));
        return true;
      });
    }
  }
}

std::vector<Explanation> Explainer::near(std::size_t row) const {
  constexpr std::size_t most_origins = 4;
  Found found = as_noted(row, true);
  const std::vector<std::size_t> origins = origins_of(row);
  const Combination others = others_for(row);
  for (std::size_t k = 0; k < origins.size(); ++k) {
    fit_scale(found, row, {{origins[k], false, algebra_.one}});
    if (k < most_origins) append(found, with_one_other(row, origins[k], others, 1));
  }
  const auto is_plain = [](const Explanation& one) { return one.cost < plain_cost + 2; };
  if (std::none_of(found.begin(), found.end(), is_plain)) append(found, with_two_others(row, 1));
  std::erase_if(found, [](const Explanation& one) { return one.misses.empty(); });

  constexpr std::size_t most_kept = 24;
  Found sorted;
  while (!found.empty() && sorted.size() < most_kept) {
    const auto best = std::min_element(
        found.begin(), found.end(), [](const auto& a, const auto& b) { return a.cost < b.cost; });
    sorted.push_back(*best);
    const Row& meant = sorted.back().meant;
    std::erase_if(found, [&](const Explanation& one) { return algebra_.equal(one.meant, meant); });
  }
  return sorted;
}

}  // namespace pivotwise
