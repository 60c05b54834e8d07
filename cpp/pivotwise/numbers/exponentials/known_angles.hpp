#pragma once

#include <optional>

#include "pivotwise/numbers/radicals.hpp"

namespace pivotwise {

/// cos(`turns` · π), if it is made of square roots of whole numbers: at the multiples of 15° and
/// 36°.
std::optional<Radical> known_cosine(const Rational& turns);

/// sin(`turns` · π), likewise.
std::optional<Radical> known_sine(const Rational& turns);

}  // namespace pivotwise
