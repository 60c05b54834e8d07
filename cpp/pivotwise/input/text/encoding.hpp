#pragma once

#include <string>
#include <string_view>

#include "pivotwise/core/notes.hpp"

namespace pivotwise {

/// A file's bytes as UTF-8, from UTF-8, UTF-16, UTF-32 or Windows-1252. Refuses a binary file.
std::string to_utf8(std::string_view bytes, Notes& notes);

}  // namespace pivotwise
