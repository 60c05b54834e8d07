#pragma once

#include <optional>
#include <vector>

#include "pivotwise/practice/paper/paper.hpp"
#include "pivotwise/practice/reduction/expansion.hpp"

namespace pivotwise {

/// The parts of a determinant that a student works out by themselves: one of several minors, or a
/// term of the step before. They do not have A's value, and are no slip.
class SideWork {
 public:
  /// The student's latest step of the working itself.
  struct Step {
    const std::vector<Determinant>& terms;
    const AnyValue& value;
  };

  explicit SideWork(const Algebra& algebra) : algebra_(algebra) {}

  [[nodiscard]] bool is_open() const { return !values_.empty(); }
  /// Whether the latest part has this value, with its factor or without.
  [[nodiscard]] bool has_value(const AnyValue& value) const;

  /// Takes `part` as the latest part, if it is one. A minor's place goes into `entry`.
  /// A minor that gives the whole value with its right factor is rather a step that has lost it.
  [[nodiscard]] bool open(const Item& item, const Determinant& part, Step step,
                          std::optional<Position>& entry);
  void close();

 private:
  [[nodiscard]] std::optional<Position> minor_of(const Determinant& larger, const Determinant& part,
                                                 Step step) const;

  const Algebra& algebra_;
  Row values_;
  /// The latest part that is no minor of the one before it, since its own minors may follow.
  std::optional<Determinant> outer_;
};

}  // namespace pivotwise
