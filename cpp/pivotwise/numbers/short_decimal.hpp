#pragma once

#include <cstdint>
#include <string_view>

namespace pivotwise {

/// ±`digits` · 10^`exponent`: a number that is read without big integers.
struct ShortDecimal {
  std::uint64_t digits = 0;
  int exponent = 0;
  bool negative = false;

  /// Reads a number such as -12, 0.5 or 1.25e-07. Returns false for any other text, and for more
  /// than 19 significant digits or more than two digits in the exponent.
  [[gnu::always_inline]] bool read(std::string_view text) {
    constexpr std::uint64_t room_for_a_digit = 1'000'000'000'000'000'000;
    constexpr std::size_t longest = 40;
    const char* at = text.data();
    const char* end = at + text.size();
    const auto has_digit = [&] { return at != end && static_cast<unsigned char>(*at - '0') <= 9; };
    negative = at != end && *at == '-';
    at += negative;
    if (!has_digit() || text.size() > longest) return false;
    digits = 0;
    exponent = 0;
    for (; has_digit() && digits < room_for_a_digit; ++at) digits = digits * 10 + (*at - '0');
    if (at == end) return true;
    if (*at == '.') {
      for (++at; has_digit() && digits < room_for_a_digit; ++at, --exponent)
        digits = digits * 10 + (*at - '0');
    }
    if (at == end) return true;
    if ((*at != 'e' && *at != 'E') || ++at == end) return false;
    const int sign = *at == '-' ? -1 : 1;
    at += *at == '-' || *at == '+';
    if (!has_digit()) return false;
    int power = *at++ - '0';
    if (has_digit()) power = power * 10 + (*at++ - '0');
    exponent += sign * power;
    return at == end;
  }
};

}  // namespace pivotwise
