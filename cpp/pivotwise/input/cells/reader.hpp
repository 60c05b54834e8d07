#pragma once

#include <string>
#include <variant>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/records.hpp"
#include "pivotwise/core/text_matrix.hpp"

// Reading is a pipeline. This unit runs it up to the cells, and `Entries` gives them values.
//
//   bytes ─ to_utf8, normalise → text ─ a notation → Draft ─ finished_cells → Cells → Entries
namespace pivotwise {

/// Text in any notation, a file's bytes, or cells.
using Input = std::variant<std::string, TextMatrix>;

/// The normalised cells of a rectangle within the limits. Their values are not yet checked.
struct Cells {
  TextMatrix matrix;
  Recognition recognition;
};

Cells cells_of(const Input& input, Notes& notes);
/// This overload moves cells that need no normalising, instead of copying them.
Cells cells_of(Input&& input, Notes& notes);

/// Returns `cells_of(input, notes).matrix`.
TextMatrix read_cells(const Input& input, Notes& notes);
TextMatrix read_cells(Input&& input, Notes& notes);

}  // namespace pivotwise
