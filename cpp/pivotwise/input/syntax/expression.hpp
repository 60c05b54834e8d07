#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/core/notes.hpp"

namespace pivotwise {

struct Instruction {
  enum class Kind { number, symbol, negate, root, add, multiply, divide, power };

  Kind kind = Kind::number;
  /// A number is `text` · 10^`exponent`, where `text` is digits without leading zeros.
  /// A symbol has its name there.
  std::string text;
  int exponent = 0;
};

/// An entry in postfix order, so that a long sum is evaluated without recursion.
using Expression = std::vector<Instruction>;

[[noreturn]] void refuse_root();

/// Reads one normalised cell. Throws an `Error` that names the cause but not the place.
Expression parse_entry(std::string_view cell, Notes& notes);

}  // namespace pivotwise
