#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "pivotwise/numbers/radicals.hpp"

namespace pivotwise {

/// A disc of complex numbers, counted in units of 2^−bits. Each operation gives a disc that holds
/// every possible result, so what is true of the whole disc is proved.
struct Ball {
  Integer real;
  Integer imaginary;
  Integer radius;
  unsigned bits = 0;

  static Ball around(const Radical& a, unsigned bits);

  /// At most the centre's distance from 0, and at least 0.7 times that.
  [[nodiscard]] Integer least_size() const;
  [[nodiscard]] Integer most_size() const;
  /// Nothing if 0 may be in the disc.
  [[nodiscard]] std::optional<Ball> reciprocal() const;
  /// The decimal that all of the disc rounds to, if there is one. Its larger part has `digits`
  /// digits, or one more.
  [[nodiscard]] std::optional<std::string> decimal(int digits) const;
  /// One part of the centre.
  [[nodiscard]] double as_double(const Integer& part) const;
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Ball& a, const Ball& b);

}  // namespace pivotwise
