#pragma once

#include <optional>
#include <string_view>

#include "pivotwise/core/error.hpp"

namespace pivotwise {

/// The dots with which a program or an author left entries out, if `text` has any.
std::optional<std::string_view> find_ellipsis(std::string_view text);

/// The refusal for what programs put in place of a number: NaN, #DIV/0!, dots, a date.
std::optional<Error> non_number(std::string_view cell);

}  // namespace pivotwise
