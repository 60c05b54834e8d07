#pragma once

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "pivotwise/core/records.hpp"

// The names of the notations, as in links, the command and JavaScript.
namespace pivotwise {

/// The list follows the enumeration.
inline constexpr std::array notation_names{"dictionary", "stiefel", "gauss-jordan"};

inline const char* name_of(Notation notation) {
  return notation_names.at(static_cast<std::size_t>(notation));
}

inline Notation notation_named(std::string_view name) {
  for (std::size_t k = 0; k < notation_names.size(); ++k) {
    if (notation_names[k] == name) return static_cast<Notation>(k);
  }
  throw std::invalid_argument(std::string(name));
}

}  // namespace pivotwise
