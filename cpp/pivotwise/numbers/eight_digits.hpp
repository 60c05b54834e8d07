#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace pivotwise {

/// Writes a number below 10^8 as eight digits, with leading zeros. It is split into groups of 4, 2
/// and 1 digits, with all groups side by side in one 64-bit word.
[[gnu::always_inline]] inline void write_eight_digits(char* to, std::uint32_t value) {
  static_assert(std::endian::native == std::endian::little);
  const std::uint64_t high = value * std::uint64_t{109'951'163} >> 40;
  const std::uint64_t fours = high | (value - high * 10'000) << 32;
  const std::uint64_t hundreds = fours * 10'486 >> 20 & 0x0000007F0000007F;
  const std::uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
  const std::uint64_t tens = twos * 103 >> 10 & 0x000F000F000F000F;
  const std::uint64_t text = tens | (twos - tens * 10) << 8 | 0x3030303030303030;
  std::memcpy(to, &text, sizeof text);
}

}  // namespace pivotwise
