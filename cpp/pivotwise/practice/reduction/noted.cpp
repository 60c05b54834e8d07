#include "pivotwise/practice/reduction/noted.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/practice/algebra/weights.hpp"

namespace pivotwise {
namespace {

bool is_within(const RowNote& note, std::size_t rows) {
  return *std::max_element(note.rows.begin(), note.rows.end()) < rows &&
         note.target.value_or(0) < rows;
}

std::optional<Combination> readable_operation(const Problem& problem, const RowNote& note,
                                              std::size_t rows) {
  try {
    return operation_in(problem, note, rows);
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool may_change_same_row(const RowNote& a, const RowNote& b) {
  const auto changed = [](const RowNote& note) {
    return note.is_swap ? note.rows : std::vector{note.target.value_or(note.rows[0])};
  };
  const std::vector<std::size_t> first = changed(a);
  const std::vector<std::size_t> second = changed(b);
  return std::find_first_of(first.begin(), first.end(), second.begin(), second.end()) !=
         first.end();
}

/// With `first_changes`, a note without a target changes the row that it names first.
std::vector<RowNote> unmatched_in_turn(const Problem& problem, const Algebra& algebra,
                                       const std::vector<RowNote>& notes, const StepRows& step,
                                       bool first_changes) {
  std::vector<RowNote> unmatched;
  Rows running = step.before;
  for (const RowNote& note : notes) {
    const auto turned = [&](const Rows& rows) {
      return note.is_for_columns ? transposed(rows) : rows;
    };
    const Rows before = turned(step.before);
    const Rows after = turned(step.after);
    Rows rows = turned(running);
    const auto place_of = [&](const Row& row) {
      std::size_t i = 0;
      while (i < after.size() && !algebra.equal(row, after[i])) ++i;
      return i;
    };
    // A zero row may have been dropped.
    const auto is_there = [&](const Row& row) {
      return place_of(row) < after.size() || (after.size() < before.size() && algebra.is_zero(row));
    };
    // A note whose factors cannot be read gets no remark.
    bool matches = !note.is_swap && is_within(note, rows.size());
    if (note.is_swap && is_within(note, std::min(rows.size(), after.size()))) {
      const std::size_t a = note.rows[0];
      const std::size_t b = note.rows[1];
      std::swap(rows[a], rows[b]);
      matches = algebra.equal(rows[a], after[a]) || algebra.equal(rows[b], after[b]);
    } else if (auto operation = readable_operation(problem, note, rows.size())) {
      const Row in_turn = combined(algebra, {rows, after}, *operation);
      matches = is_there(in_turn) || is_there(combined(algebra, {before, after}, *operation));
      std::size_t target = place_of(in_turn);
      if (std::count(note.rows.begin(), note.rows.end(), target) == 0)
        target = first_changes ? note.rows[0] : operation->front().row;
      rows[note.target.value_or(target)] = in_turn;
      for (Multiple& other : *operation)
        other.is_new = &other != &operation->front() && other.row < after.size();
      matches = matches || (before[0].size() == after[0].size() &&
                            is_there(combined(algebra, {before, after}, *operation)));
    }
    running = turned(rows);
    // What a note gave is no longer to be seen if a later one may have changed that row again.
    const auto changes_again = [&](const RowNote& later) {
      return may_change_same_row(note, later);
    };
    if (!matches && std::none_of(&note + 1, notes.data() + notes.size(), changes_again))
      unmatched.push_back(note);
  }
  return algebra.equal(running, step.after) ? std::vector<RowNote>() : unmatched;
}

}  // namespace

std::optional<Combination> operation_in(const Problem& problem, const RowNote& note,
                                        std::size_t rows) {
  if (note.is_swap || !is_within(note, rows)) return std::nullopt;
  const AnyNumbers& numbers = problem.numbers;
  const Weights weights = weights_in(problem, note.glue);
  if (!numbers.is_zero(weights.constant)) return std::nullopt;
  Combination combination;
  for (std::size_t k = 0; k < note.rows.size(); ++k) {
    const auto known = std::find_if(combination.begin(), combination.end(),
                                    [&](const Multiple& one) { return one.row == note.rows[k]; });
    if (known == combination.end()) {
      combination.push_back({note.rows[k], false, weights.factors[k]});
    } else {
      known->factor = numbers.add(known->factor, weights.factors[k]);
    }
  }
  // Without a target, "R2 − 2·R1" and "−2·R1 + R2" both change the row that has no factor.
  const auto is_own = [&](const Multiple& one) {
    return note.target ? one.row == *note.target : numbers.is_equal(one.factor, numbers.one());
  };
  const auto own = std::find_if(combination.begin(), combination.end(), is_own);
  if (own != combination.end()) std::iter_swap(combination.begin(), own);
  return combination;
}

std::vector<Combination> operations_in(const Problem& problem, const std::vector<RowNote>& notes,
                                       std::size_t rows, bool for_columns) {
  std::vector<Combination> operations;
  for (const RowNote& note : notes) {
    if (note.is_for_columns != for_columns) continue;
    if (auto operation = readable_operation(problem, note, rows)) operations.push_back(*operation);
  }
  return operations;
}

std::vector<RowNote> unmatched_notes(const Problem& problem, const Algebra& algebra,
                                     const std::vector<RowNote>& notes, const StepRows& step) {
  std::vector<RowNote> unmatched = unmatched_in_turn(problem, algebra, notes, step, true);
  if (unmatched.empty()) return unmatched;
  std::vector<RowNote> other = unmatched_in_turn(problem, algebra, notes, step, false);
  return other.size() < unmatched.size() ? other : unmatched;
}

}  // namespace pivotwise
