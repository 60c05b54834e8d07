#pragma once

#include <string_view>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

// The bracketed lists of programming languages. Each function takes what is inside the brackets.
namespace pivotwise {

/// Rows as inner lists, or parted by semicolons and line ends. A flat list is one row.
TextMatrix read_list(std::string_view inside, Notes& notes);

/// A flat list as one row, of a length up to a whole matrix's.
TextMatrix read_flat(std::string_view inside);

/// Whether the items of a list are lists themselves.
bool is_nested(std::string_view inside);

/// Maple's <<1,2>|<3,4>> and <1,2;3,4>.
TextMatrix read_angled(std::string_view inside, Notes& notes);

void note_by_column(Notes& notes);

}  // namespace pivotwise
