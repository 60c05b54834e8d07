#pragma once

#include <string>
#include <string_view>

#include "pivotwise/practice/paper/vocabulary.hpp"

namespace pivotwise {

/// `text` with `matrix_start` and `matrix_end` in place of the brackets around each matrix, as in
/// "[1 2; 3 4]" and, for a determinant, "|1 2; 3 4|". The brackets of "2*(3 + 4)" and of the single
/// row "[1 2]" stay. `text` has plain marks.
std::string with_matrices_enclosed(std::string_view text, const Vocabulary& vocabulary);

}  // namespace pivotwise
