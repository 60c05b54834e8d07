#pragma once

#include <optional>

#include "pivotwise/practice/judging.hpp"

namespace pivotwise {

/// The state of a student's working after the tables that have been marked so far.
struct WorkingState {
  /// The current table, with the values that the student wrote.
  Tableau student_table;
  /// The correct table after the same pivots. It is absent once a pivot was not legal in it.
  std::optional<Tableau> truth;
  /// Whether the inverse has been written with its labels in order.
  bool reordered = false;
};

/// An `Attempt` whose cells and d have been read as values.
struct ParsedAttempt {
  ParsedAttempt(const Problem& problem, const Attempt& attempt);

  std::vector<std::string> rows;
  std::vector<std::string> columns;
  Matrix<WrittenValue> cells;
  WrittenValue d;
};

/// One way to mark an attempt: as a certain stage, after a certain pivot.
struct Interpretation {
  MarkedTable marked;
  WorkingState after;
  /// The student's rows or columns were moved to the places that the method gives them.
  bool rearranged = false;
};

/// Marks `parsed` as the next `stage`. `pivot` is a place in the student's dictionary, and has to
/// be legal there or in `state.truth`. Returns nothing if `parsed` does not have that stage's size.
/// With the submission's `carry`, the student's values are kept for the next table, and labels
/// decide where a row or a column belongs.
std::optional<Interpretation> interpret(const ParsedAttempt& parsed, const WorkingState& state,
                                        const Definition& operation, Stage stage, Position pivot,
                                        const Submission& submission);

}  // namespace pivotwise
