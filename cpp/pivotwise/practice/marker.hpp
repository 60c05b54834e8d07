#pragma once

#include <cstddef>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/answers/answer.hpp"

namespace pivotwise {

/// Whether the mark counts as a slip.
inline bool is_faulty(const Mark& mark) {
  return mark.verdict == Verdict::wrong || mark.verdict == Verdict::unreadable;
}

/// Marks the items of a paper one after another, as one kind of working.
class Marker {
 public:
  Marker(const Problem& problem, Notation notation);
  Marker(const Marker&) = delete;
  Marker& operator=(const Marker&) = delete;
  virtual ~Marker() = default;

  /// Throws if `item` cannot be marked, which ends the marking.
  virtual void add(const Item& item) = 0;
  /// Is called after the last item.
  void finish();

  Marking marking;
  Notes notes;

 protected:
  /// The number of the table that is being marked, from 1.
  [[nodiscard]] std::size_t table_number() const { return marking.tables.size() + 1; }
  /// Adds a table that has `slips` new slips.
  void record(MarkedTable table, std::size_t slips);
  void record(MarkedAnswer answer);
  /// Marks the item's statement. One that cannot be read is passed over, unless it is the last.
  void add_statement(const AnswerContext& context, const Item& item);
  /// What is true of the problem. It is worked out when it is first needed.
  [[nodiscard]] const Standing& truth();
  [[nodiscard]] AnswerContext answer_context() {
    return {problem_, algebra_, truth(), own_, recalled_, table_number()};
  }

  const Problem& problem_;
  const Algebra algebra_;
  /// What the student's own numbers say, once they have made a slip.
  std::optional<Standing> own_;

 private:
  std::optional<Standing> truth_;
  Recalled recalled_;
};

}  // namespace pivotwise
