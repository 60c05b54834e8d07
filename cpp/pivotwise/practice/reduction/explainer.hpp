#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "pivotwise/practice/reduction/combination.hpp"

namespace pivotwise {

/// A row operation that gives a student's row, except in the columns that it `misses`.
struct Explanation {
  Combination combination;
  Row meant;
  std::vector<std::size_t> misses;
  /// The slips that give exactly what was written in all of those columns.
  std::vector<Slip> slips;
  double cost = 0;
};

/// What the search knows beside the two matrices.
struct Clues {
  /// The first column of the right side.
  std::size_t bar = SIZE_MAX;
  /// The operations that the student wrote down.
  std::vector<Combination> noted;
  /// Whether an entry is `meant`, written as a rounded decimal.
  std::function<bool(Position at, const AnyValue& meant)> is_rounded;
};

/// Searches for the simplest operations of up to three rows that give the rows of a step.
class Explainer {
 public:
  enum class Search { plain, pairs, thorough };

  /// Each set of rows that is tried takes one from `budget`. The search ends when that is used up.
  Explainer(const Algebra& algebra, StepRows rows, Clues clues, std::size_t& budget);

  /// Explains each row that an operation gives exactly, and `may_be_right`. Such a row can then be
  /// used for the others.
  void explain_exactly(const std::function<bool(std::size_t row)>& may_be_right,
                       Search search = Search::thorough);
  /// A search in which `row` is taken as it stands, with `slip` in it, so that the rows that are
  /// still open may have been made from it.
  [[nodiscard]] Explainer assuming(std::size_t row, const Explanation& slip) const;
  /// Whether the explanation of `row` leads back to the new row `other`.
  [[nodiscard]] bool rests_on(std::size_t row, std::size_t other) const;
  /// What `explain_exactly` has found for each row.
  [[nodiscard]] const std::vector<std::optional<Explanation>>& exact() const { return exact_; }

  /// The operations that give most of `row`, the most plausible first.
  [[nodiscard]] std::vector<Explanation> near(std::size_t row) const;

 private:
  using Found = std::vector<Explanation>;

  /// `combination` as an explanation of `row`, unless it misses more than `most_misses` entries.
  [[nodiscard]] std::optional<Explanation> measured(std::size_t row, const Combination& combination,
                                                    std::size_t most_misses) const;
  /// The operations that the student wrote down, as explanations of `row`.
  [[nodiscard]] Found as_noted(std::size_t row, bool may_miss) const;
  /// The old rows that `row` may have been made from, the likeliest first.
  [[nodiscard]] std::vector<std::size_t> origins_of(std::size_t row) const;
  /// The rows that may have been added to `row`.
  [[nodiscard]] Combination others_for(std::size_t row) const;
  /// Fits factors to `rows`, in all columns or with `most_misses` in all but any one.
  void fit(Found& found, std::size_t row, const Combination& rows, std::size_t most_misses) const;
  /// Tries the multiples of `combination` that have a leading 1, no fraction, or one of the
  /// first entries of `row`.
  void fit_scale(Found& found, std::size_t row, const Combination& combination) const;
  [[nodiscard]] Found with_one_other(std::size_t row, std::size_t origin, const Combination& others,
                                     std::size_t most_misses) const;
  [[nodiscard]] Found with_two_others(std::size_t row, std::size_t most_misses) const;
  [[nodiscard]] std::optional<Explanation> simplest_exact(std::size_t row, Search search) const;
  void settle(std::size_t row, Explanation explanation);

  const Algebra& algebra_;
  StepRows rows_;
  Clues clues_;
  std::size_t& budget_;
  std::vector<std::optional<Explanation>> exact_;
  /// For each old row, whether it is the origin of a new one.
  std::vector<bool> is_used_;
};

}  // namespace pivotwise
