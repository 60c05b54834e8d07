#pragma once

#include <string>
#include <string_view>

#include "pivotwise/core/notes.hpp"

namespace pivotwise {

/// The last output of a console's transcript, or its commands if it has none, without comments.
/// ">> A\n1 2\n3 4" gives the two rows, and ">> A = [1 2; 3 4]" gives that command.
std::string without_console(std::string_view text, Notes& notes);

}  // namespace pivotwise
