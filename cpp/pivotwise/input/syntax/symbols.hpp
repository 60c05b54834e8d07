#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/core/notes.hpp"

namespace pivotwise {

/// Removes a parameter or an imaginary unit from the front of `text`, and gives its canonical name:
/// "k", "λ" for \lambda, "a_11" for a11. Throws at a word such as "cost" or a function such as
/// "ln(t)", instead of reading its letters as a product.
std::optional<std::string> take_symbol(std::string_view& text, Notes& notes);

/// The parameters among the symbols of a matrix, in order. The others are the imaginary unit.
std::vector<std::string> parameters_among(std::vector<std::string> symbols, Notes& notes);

bool may_be_imaginary(std::string_view symbol);

}  // namespace pivotwise
