#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/practice/paper/vocabulary.hpp"

namespace pivotwise {

/// A row operation as a student noted it: "R2 → R2 − 2R1", "II − 2I", "R1 ↔ R3".
struct RowNote {
  std::string text;
  bool is_swap = false;
  /// It names columns, as in "C2 − C1".
  bool is_for_columns = false;
  /// The row that changes, if the note says so.
  std::optional<std::size_t> target;
  /// The rows that are swapped or combined.
  std::vector<std::size_t> rows;
  /// The text before, between and after those rows.
  std::vector<std::string> glue;
};

/// Removes the name of a row, such as R2, Z₂, L_2 or II, and returns its index.
std::optional<std::size_t> take_row_name(std::string_view& text, const Vocabulary& vocabulary);

/// The notes that `text` consists of. There are none if any of it is something else. A note beside
/// `own_row` may leave that row out, as in ":2" and "−2·I". `text` has plain marks.
std::vector<RowNote> read_row_notes(std::string_view text, const Vocabulary& vocabulary,
                                    std::optional<std::size_t> own_row = {});

}  // namespace pivotwise
