#pragma once

#include <cstddef>

#include "pivotwise/numbers/short_decimal.hpp"

// Fast conversions between doubles and decimals, with about 100 bits of precision. The results
// equal those of `Float64::from` and `Float64::text`. Where 100 bits cannot decide the rounding, a
// function gives up, and the caller has to use those.
namespace pivotwise {

/// Returns the nearest double, or NaN if it gives up.
double nearest_double(const ShortDecimal& decimal);

/// `write_double` may use so many characters.
inline constexpr std::size_t double_text_room = 64;

/// Writes `value`, and returns the end of its text, or null if it gives up.
char* write_double(char* to, double value);

}  // namespace pivotwise
