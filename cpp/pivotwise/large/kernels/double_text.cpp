#include "pivotwise/large/kernels/double_text.hpp"

#include <array>
#include <cmath>
#include <cstring>
#include <limits>

#include "pivotwise/large/kernels/lanes.hpp"
#include "pivotwise/numbers/eight_digits.hpp"

namespace pivotwise {
namespace {

/// The sum of two doubles, of which the second is below the last bit of the first.
struct DoubleDouble {
  double high = 0;
  double low = 0;
};

constexpr DoubleDouble sum(double large, double small) {
  const double high = large + small;
  return {high, small - (high - large)};
}

/// Dekker's product, which is exact.
[[gnu::always_inline]] constexpr DoubleDouble product(double a, double b) {
  const auto split = [](double x) {
    const double spread = x * (0x1p27 + 1);
    const double high = spread - (spread - x);
    return DoubleDouble{high, x - high};
  };
  const DoubleDouble x = split(a);
  const DoubleDouble y = split(b);
  const double high = a * b;
  return {high, x.high * y.high - high + x.high * y.low + x.low * y.high + x.low * y.low};
}

[[gnu::always_inline]] constexpr DoubleDouble times(DoubleDouble a, DoubleDouble b) {
  const DoubleDouble main = product(a.high, b.high);
  return sum(main.high, main.low + (a.high * b.low + a.low * b.high));
}

constexpr int largest_power = 220;

/// 10^−`largest_power` to 10^`largest_power`. Each step loses less than 2^−103, so all are good to
/// 2^−94.
std::array<DoubleDouble, 2 * largest_power + 1> powers_of_ten() noexcept {
  constexpr DoubleDouble tenth{0.1, -0x1.999999999999ap-58};
  std::array<DoubleDouble, 2 * largest_power + 1> powers;
  powers[largest_power] = {1};
  for (int k = 1; k <= largest_power; ++k) {
    powers[largest_power + k] = times(powers[largest_power + k - 1], {10});
    powers[largest_power - k] = times(powers[largest_power - k + 1], tenth);
  }
  return powers;
}

const DoubleDouble* power_of_ten() {
  static const auto powers = powers_of_ten();
  return powers.data() + largest_power;
}

std::uint64_t bits_of(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

/// Writes 17 digits, of which `point` stand before the decimal point, in the format of
/// `to_text(Decimal)`.
char* lay_out(char* to, std::uint32_t first_nine, std::uint32_t last_eight, int point) {
  constexpr std::uint32_t eight_places = 100'000'000;
  constexpr int most_leading_zeros = 5;
  constexpr int most_trailing_zeros = 8;
  char digits[48];
  digits[0] = static_cast<char>('0' + first_nine / eight_places);
  write_eight_digits(digits + 1, first_nine % eight_places);
  write_eight_digits(digits + 9, last_eight);
  std::memset(digits + 17, '0', sizeof digits - 17);
  int count = 17;
  while (digits[count - 1] == '0') --count;

  // Copies have fixed lengths, which is quicker than calls of memcpy.
  if (point < -most_leading_zeros || point - count > most_trailing_zeros) {
    to[0] = digits[0];
    to[1] = '.';
    std::memcpy(to + 2, digits + 1, 16);
    to += count > 1 ? count + 1 : 1;
    *to++ = 'e';
    if (point < 1) *to++ = '-';
    const int size = std::abs(point - 1);
    for (const int place : {100, 10}) {
      if (size >= place) *to++ = static_cast<char>('0' + size / place % 10);
    }
    *to++ = static_cast<char>('0' + size % 10);
    return to;
  }
  if (point <= 0) {
    std::memset(to, '0', 8);
    to[1] = '.';
    std::memcpy(to + 2 - point, digits, 24);
    return to + 2 - point + count;
  }
  std::memcpy(to, digits, 32);
  if (point >= count) return to + point;
  to[point] = '.';
  std::memcpy(to + point + 1, digits + point, 16);
  return to + count + 1;
}

}  // namespace

double nearest_double(const ShortDecimal& decimal) {
  constexpr int exact_powers = 22;
  const double sign = decimal.negative ? -1 : 1;
  const auto [digits, exponent, negative] = decimal;
  if (digits >> 53 == 0 && std::abs(exponent) <= exact_powers) {
    const double whole = sign * static_cast<double>(static_cast<std::int64_t>(digits));
    if (exponent == 0) return whole;
    return exponent < 0 ? whole / power_of_ten()[-exponent].high
                        : whole * power_of_ten()[exponent].high;
  }
  const DoubleDouble whole =
      sum(static_cast<double>(static_cast<std::uint32_t>(digits >> 32)) * 0x1p32,
          static_cast<std::uint32_t>(digits));
  const DoubleDouble value = times(whole, power_of_ten()[exponent]);
  const double error_bound = value.high * 0x1p-88;
  const bool is_sure =
      value.high + (value.low + error_bound) == value.high + (value.low - error_bound);
  return is_sure ? sign * value.high : std::numeric_limits<double>::quiet_NaN();
}

// The value is scaled to 17 digits before the point, and rounded to 15, 16 and 17 of them in turn.
// The first that lies within half a unit of the double's last bit reads back as that double.
char* write_double(char* to, double value) {
  constexpr double error_bound = 1e-7;
  constexpr std::uint64_t fraction_bits = (std::uint64_t{1} << 52) - 1;
  if (value == 0) {
    *to = '0';
    return to + 1;
  }
  *to = '-';
  to += value < 0;
  if (!std::isfinite(value)) return nullptr;
  // A value near either end of the range is first brought towards 1, by a factor of 10^±150.
  const int side = std::abs(value) < 1e-200 ? 1 : std::abs(value) > 1e200 ? -1 : 0;
  const double size = side == 0 ? std::abs(value) : std::ldexp(std::abs(value), 400 * side);
  const DoubleDouble* powers = power_of_ten();
  DoubleDouble scaled{size};
  if (side != 0) {
    const DoubleDouble power = powers[150 * side];
    scaled =
        times(scaled, {std::ldexp(power.high, -400 * side), std::ldexp(power.low, -400 * side)});
  }
  const int binary = static_cast<int>(bits_of(scaled.high) >> 52) - 1023;
  // 78913 ÷ 2^18 is log10(2) closely enough for the floor to be right.
  int point = (binary * 78913 >> 18) + 1;
  point += scaled.high >= powers[point].high;
  scaled = times(scaled, powers[17 - point]);
  point -= 150 * side;

  // scaled = high · 10^8 + low, where low may stray a little from its range.
  double high = std::floor(scaled.high * 1e-8);
  const DoubleDouble whole = product(high, 1e8);
  const double low = (scaled.high - whole.high) - whole.low;
  const auto significand = static_cast<double>(
      static_cast<std::int64_t>((bits_of(size) & fraction_bits) + fraction_bits + 1));
  const double half_bit = scaled.high / significand / 2;
  const bool is_power_of_two = (bits_of(size) & fraction_bits) == 0;
  for (const double unit : {100.0, 10.0, 1.0}) {
    double rounded = nearest((low + scaled.low) * (1 / unit)) * unit;
    const double error = (rounded - low) - scaled.low;
    const double allowed = is_power_of_two && error < 0 ? half_bit / 2 : half_bit;
    const bool is_tie = std::abs(error) > unit / 2 - error_bound;
    if (std::abs(error) > (is_tie ? half_bit : allowed) + error_bound) continue;
    if (is_tie || std::abs(error) > allowed - error_bound) return nullptr;
    const double carry = rounded < 0 ? -1 : rounded >= 1e8 ? 1 : 0;
    high += carry;
    rounded -= carry * 1e8;
    if (high < 1e8 || high >= 1e9) return nullptr;
    return lay_out(to, static_cast<std::uint32_t>(high), static_cast<std::uint32_t>(rounded),
                   point);
  }
  return nullptr;
}

}  // namespace pivotwise
