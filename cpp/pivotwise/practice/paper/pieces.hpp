#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/practice/attempts.hpp"
#include "pivotwise/practice/paper/row_notes.hpp"

namespace pivotwise {

/// The lines of a table, or else one line of other text.
struct Piece {
  std::optional<TableText> table;
  std::string text;
  /// The notes that stand beside a table's rows.
  std::vector<RowNote> side_notes;
  /// The table has brackets of its own, or LaTeX's.
  bool is_enclosed = false;
  /// An arrow stands within the table's rows, which may then hold several matrices side by side.
  bool has_arrow = false;
  /// It stands on the line where the piece before it ends.
  bool shares_line = false;
  bool follows_blank_line = false;
};

/// Whether a line opens on words: "Step 1" and "no inverse" do, and "sqrt(4) 1" and "a b" do not.
bool is_prose(std::string_view line);

/// Cuts a student's paper into tables and lines of text. A table ends at a blank line, at text, or
/// at a line of column labels.
std::vector<Piece> pieces_of(std::string_view text, const Vocabulary& vocabulary);

}  // namespace pivotwise
