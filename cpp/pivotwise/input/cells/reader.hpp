#pragma once

#include <string>
#include <variant>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

namespace pivotwise {

/// Text in any notation, a file's bytes, or cells.
using Input = std::variant<std::string, TextMatrix>;

/// The normalised cells of a rectangle within the limits. Their values are not yet checked.
TextMatrix read_cells(const Input& input, Notes& notes);
/// The same, without a second copy of cells that are plain already.
TextMatrix read_cells(Input&& input, Notes& notes);

}  // namespace pivotwise
