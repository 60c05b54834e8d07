#pragma once

#include <string>
#include <string_view>

// The many ways to write arrows, bars and brackets, brought down to one each.
namespace pivotwise {

/// These two enclose a matrix that LaTeX or a pair of brackets has set off from the text around it.
inline constexpr char matrix_start = '\1';
inline constexpr char matrix_end = '\2';

/// Normalised text in which the arrows are →, ←, ↔ and ~, every bar is |, and LaTeX's layout is
/// gone. The words on an arrow stand on lines before it. The LaTeX within an entry stays.
std::string with_plain_marks(std::string_view text);

/// Removes a leading →, ↔ or ~, and the spaces after it.
bool take_arrow(std::string_view& text);
/// Removes a trailing →, ↔ or ~, and the spaces before it.
bool take_last_arrow(std::string_view& text);

}  // namespace pivotwise
