#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/paper/claims.hpp"

// The solution of a system as a student states it, in any parametrisation.
namespace pivotwise {

/// A point, plus any combination of the directions.
struct Family {
  Row point;
  Rows directions;
  /// The statement says nothing of some unknown, which is then one of the directions.
  bool has_gap = false;
  /// Some unknown gets no value, and may only be waiting for it, as y is in "x = 5 − 2y".
  bool is_open = false;
};

class StatedSolution {
 public:
  /// Throws if `text` cannot be read as values that are linear in their free parameters.
  StatedSolution(const Problem& problem, const Algebra& algebra, std::string_view text);

  /// Whether it is more than a first part of the solution of `system`, such as "z = −1" alone.
  [[nodiscard]] bool is_whole(const Rows& system) const;
  /// What shows that it is not the solution of `system`, nor a part of it.
  [[nodiscard]] std::optional<Message> objection(const Rows& system) const;
  /// The solution of `system` as a point, if the statement has it in rounded decimals.
  [[nodiscard]] std::optional<std::string> rounded_from(const Rows& system) const;

 private:
  const Algebra* algebra_;
  /// One for each way in which the student's letters may stand for the unknowns.
  std::vector<Family> readings_;
  /// The fewest decimal places of a value that has two or more, or 0.
  std::size_t places_ = 0;
};

/// What speaks against the claim that `system` has no solution, one, or many.
std::optional<Message> objection_to_count(const Algebra& algebra, const Rows& system, Claim claim);

}  // namespace pivotwise
