#pragma once

#include <string>
#include <string_view>

#include "pivotwise/practice/paper/vocabulary.hpp"

namespace pivotwise {

/// `text` with each run of lines that draws matrices side by side as one line, in which they have
/// `matrix_start` and `matrix_end` around them. `text` has plain marks.
///
///     [x]   [1]     [ 2]
///     [y] = [0] + t [-1]     gives the columns (x, y), (1, 0) and (2, −1), with "=" and "+ t".
std::string with_matrices_in_line(std::string_view text, const Vocabulary& vocabulary);

}  // namespace pivotwise
