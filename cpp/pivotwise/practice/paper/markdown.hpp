#pragma once

#include <string>
#include <string_view>

namespace pivotwise {

/// `text` without the Markdown that could pass for mathematics: code fences, the stars of bold
/// type, and the "- " of a list before a formula. The stars of "x**2" stay.
std::string without_markdown(std::string_view text);

}  // namespace pivotwise
