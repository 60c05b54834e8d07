#pragma once

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

namespace pivotwise {

/// What the notation says about a table's first row.
enum class FirstRowHint {
  unknown,
  exported,   ///< The table is a CSV or TSV file, where pandas numbers the columns from 0.
  ruled_off,  ///< A rule stands under it, as in Markdown.
};

/// The entries of a table, without blank rows and columns, titles, headings, labels and footers.
/// Each thing that is dropped gets a note. The result may be ragged.
TextMatrix without_headings(TextMatrix draft, FirstRowHint first_row, Notes& notes);

}  // namespace pivotwise
