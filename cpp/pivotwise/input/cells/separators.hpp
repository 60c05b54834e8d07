#pragma once

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

namespace pivotwise {

/// Where cells come from, which settles what 1,234 and (5) mean when nothing else does.
enum class CellOrigin {
  typed,       ///< A point is always a decimal point, and brackets only group.
  sheet,       ///< A spreadsheet's copy or export.
  semicolons,  ///< The export of a spreadsheet that has decimal commas.
};

/// Rewrites decimal commas, thousands separators and currency signs, by one convention for the
/// whole rectangle. Refuses a number such as 1,234 if the other cells use both conventions.
TextMatrix with_plain_numbers(TextMatrix cells, CellOrigin source, Notes& notes);

}  // namespace pivotwise
