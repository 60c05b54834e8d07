#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace pivotwise {

/// Removes the name of a function that entries may have, and returns it in lower case: "sin" for
/// \sin, Sin, np.sin and \operatorname{sin}. Returns empty text if there is none.
std::string take_function_name(std::string_view& text);

/// Whether a run of letters is one or two parameters and then a function, as "rcos" is. "acos" is
/// the inverse function.
bool is_product_with_function(std::string_view letters);

/// Whether `word` ends on a function that still lacks its argument, as "-sin" and "cos^2" do.
bool awaits_argument(std::string_view word);

}  // namespace pivotwise
