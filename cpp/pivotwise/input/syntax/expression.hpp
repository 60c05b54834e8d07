#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/core/notes.hpp"

namespace pivotwise {

struct Instruction {
  enum class Kind { number, symbol, negate, root, add, multiply, divide, power, function };

  Kind kind = Kind::number;
  /// A number is `text` · 10^`exponent`, where `text` is digits without leading zeros.
  /// A symbol or a function has its name there. "Exp" is the exp of Mathematica's E^t.
  std::string text;
  int exponent = 0;
  /// The number of instructions before a function that make its argument.
  std::size_t length = 0;
};

/// An entry in postfix order, so that a long sum is evaluated without recursion.
using Expression = std::vector<Instruction>;

[[noreturn]] void refuse_root();

/// Reads one normalised cell. Throws an `Error` that names the cause but not the place.
Expression parse_entry(std::string_view cell, Notes& notes);

}  // namespace pivotwise
