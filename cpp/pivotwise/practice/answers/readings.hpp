#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pivotwise {

/// The ways to read the value of an answer, the literal one first. The others leave out a comment
/// or a unit, as in "10 (2 marks)" and "x = 2 m", or take "2,000" for two thousand. They may show
/// an answer to be right, but never to be wrong. With `is_modular`, "(mod 26)" is no part of a
/// value.
std::vector<std::string> readings_of(std::string_view value, bool is_modular);

}  // namespace pivotwise
