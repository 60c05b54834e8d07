#pragma once

#include <optional>
#include <string_view>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

namespace pivotwise {

/// Reads the matrix that one expression of a program makes, such as
/// `2*np.array([[1, 2], [3, 4]]).T`. Returns nothing if the text has no list and no function that
/// makes a matrix.
std::optional<TextMatrix> read_expression(std::string_view text, Notes& notes, int depth = 0);

}  // namespace pivotwise
