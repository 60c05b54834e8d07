#include "pivotwise/numbers/polynomials/ball.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pivotwise {
namespace {

/// Cutting off the two parts and the radius loses less than this many units.
constexpr int cut_error = 3;

Integer shifted_down(const Integer& a, unsigned bits) {
  return a.sign() < 0 ? -(-a >> bits) : a >> bits;
}

/// `part` in units of 10^`place`, to the nearest.
Integer rounded(const Integer& part, unsigned bits, int place) {
  const Integer top = abs(part) * power_of_ten(static_cast<std::size_t>(std::max(-place, 0)));
  const Integer bottom = power_of_ten(static_cast<std::size_t>(std::max(place, 0))) << bits;
  return part.sign() * ((2 * top + bottom) / (2 * bottom));
}

/// `count` · 10^`place` with a sign, and with no digit that `count` lacks.
std::string signed_decimal(const Integer& count, int place) {
  constexpr int most_leading_zeros = 9;
  std::string digits = to_text(abs(count));
  const int whole = static_cast<int>(digits.size()) + place;
  if (place > 0 || whole < -most_leading_zeros) {
    digits = digits.insert(1, digits.size() > 1 ? "." : "") + 'e' + std::to_string(whole - 1);
  } else if (place < 0) {
    digits.insert(0, static_cast<std::size_t>(std::max(1 - whole, 0)), '0');
    digits.insert(static_cast<std::size_t>(std::max(whole, 1)), ".");
  }
  return (count.sign() < 0 ? "-" : "+") + digits;
}

}  // namespace

Ball Ball::around(const Radical& a, unsigned bits) {
  Ball ball{numerator(a.rational) * (Integer(1) << bits) / denominator(a.rational), 0, 1, bits};
  for (const auto& [radicand, multiple] : a.roots) {
    const Integer square = numerator(multiple) * numerator(multiple) * abs(radicand);
    (radicand > 0 ? ball.real : ball.imaginary) +=
        multiple.sign() * sqrt(Integer(square << (2 * bits))) / denominator(multiple);
    ball.radius += 2;
  }
  return ball;
}

Integer Ball::least_size() const { return std::max<Integer>(abs(real), abs(imaginary)); }

Integer Ball::most_size() const { return abs(real) + abs(imaginary); }

Ball operator+(const Ball& a, const Ball& b) {
  return {a.real + b.real, a.imaginary + b.imaginary, a.radius + b.radius, a.bits};
}

Ball operator-(const Ball& a, const Ball& b) {
  return {a.real - b.real, a.imaginary - b.imaginary, a.radius + b.radius, a.bits};
}

Ball operator*(const Ball& a, const Ball& b) {
  return {
      shifted_down(a.real * b.real - a.imaginary * b.imaginary, a.bits),
      shifted_down(a.real * b.imaginary + a.imaginary * b.real, a.bits),
      ((a.most_size() * b.radius + (b.most_size() + b.radius) * a.radius) >> a.bits) + cut_error,
      a.bits};
}

std::optional<Ball> Ball::reciprocal() const {
  const Integer size = least_size();
  if (size <= radius) return std::nullopt;
  const Integer square = real * real + imaginary * imaginary;
  const Integer one = Integer(1) << (2 * bits);
  return Ball{real * one / square, -imaginary * one / square,
              radius * one / (size * (size - radius)) + cut_error, bits};
}

// A part that lies just between two decimals of one length does not with one digit more.
std::optional<std::string> Ball::decimal(int digits) const {
  const Integer size = least_size();
  if (size <= radius) return std::nullopt;
  int place = static_cast<int>((static_cast<double>(bit_length(size)) - bits) * digits_per_bit) -
              digits - 2;
  while (rounded(size, bits, place) >= power_of_ten(static_cast<std::size_t>(digits))) ++place;
  for (const int last : {place, place - 1}) {
    const auto is_settled = [&](const Integer& part) {
      return rounded(part - radius, bits, last) == rounded(part + radius, bits, last);
    };
    if (!is_settled(real) || !is_settled(imaginary)) continue;
    std::string text;
    if (const Integer count = rounded(real, bits, last); count != 0)
      text = signed_decimal(count, last);
    if (const Integer count = rounded(imaginary, bits, last); count != 0)
      text += signed_decimal(count, last) + "*i";
    return text.substr(text[0] == '+' ? 1 : 0);
  }
  return std::nullopt;
}

double Ball::as_double(const Integer& part) const {
  constexpr double largest = std::numeric_limits<double>::max();
  constexpr std::size_t kept = 62;
  if (abs(part) <= radius) return 0;
  const auto dropped = static_cast<unsigned>(std::max(bit_length(part), kept) - kept);
  const auto leading = static_cast<double>(static_cast<std::int64_t>(shifted_down(part, dropped)));
  return std::clamp(std::ldexp(leading, static_cast<int>(dropped) - static_cast<int>(bits)),
                    -largest, largest);
}

}  // namespace pivotwise
