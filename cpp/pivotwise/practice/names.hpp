#pragma once

#include <array>
#include <cstddef>

#include "pivotwise/practice/records.hpp"

// The names that the API and the case tables use. Each list follows its enumeration.
namespace pivotwise {

inline const char* name_of(Slip slip) {
  constexpr std::array names{"pivot-not-inverted",
                             "minus-in-pivot-row",
                             "no-minus-in-pivot-column",
                             "no-division",
                             "added",
                             "new-value-used",
                             "multiplied",
                             "unchanged",
                             "column-cleared",
                             "wrong-sign",
                             "pivot-left-out",
                             "old-d-left-out",
                             "not-reordered",
                             "transposed",
                             "labels-not-exchanged",
                             "rounded"};
  static_assert(names.size() == static_cast<std::size_t>(Slip::rounded) + 1);
  return names.at(static_cast<std::size_t>(slip));
}

inline const char* name_of(Verdict verdict) {
  constexpr std::array names{"blank", "right", "follows", "wrong", "unreadable"};
  return names.at(static_cast<std::size_t>(verdict));
}

inline const char* name_of(Stage stage) {
  constexpr std::array names{"start", "pivot", "reordering", "conclusion"};
  return names.at(static_cast<std::size_t>(stage));
}

}  // namespace pivotwise
