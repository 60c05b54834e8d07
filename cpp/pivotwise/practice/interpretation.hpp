#pragma once

#include <optional>

#include "pivotwise/practice/judging.hpp"

namespace pivotwise {

/// How far a student has come.
struct Standing {
  /// With the student's own numbers in it.
  AnyDictionary own;
  /// After the same pivots, for as long as they are legal in it.
  std::optional<AnyDictionary> truth;
  /// Whether the inverse has been written with its labels in order.
  bool reordered = false;
};

/// An attempt whose cells have been read.
struct Sheet {
  Sheet(const Problem& problem, const Attempt& attempt);

  std::vector<std::string> rows;
  std::vector<std::string> columns;
  Matrix<Written> cells;
  Written d;
};

/// One way to take a sheet: as a certain stage, after a certain pivot.
struct Interpretation {
  MarkedTable marked;
  Standing after;
  /// The student's rows or columns were moved to the places that the method gives them.
  bool rearranged = false;
};

/// Marks `sheet` as the next `stage`. `pivot` is a place in `standing.own`, and has to be legal
/// there or in the truth. Nothing if the sheet does not have that stage's size. With the
/// submission's `carry`, the student's values are kept for the next table, and labels decide where
/// a row or a column belongs.
std::optional<Interpretation> interpret(const Sheet& sheet, const Standing& standing,
                                        const Definition& operation, Stage stage, Position pivot,
                                        const Submission& submission);

}  // namespace pivotwise
