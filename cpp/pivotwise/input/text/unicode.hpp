#pragma once

#include <string>
#include <string_view>

namespace pivotwise {

/// Replaces the many minus signs, spaces, line ends, quotes, digits and mathematical letters of
/// Unicode by their plain forms, and drops invisible marks. What has a meaning of its own, such
/// as ½ and ², stays.
std::string normalise(std::string_view text);

}  // namespace pivotwise
