#pragma once

#include <array>
#include <cstddef>

#include "pivotwise/core/notation_names.hpp"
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
                             "rounded",
                             "no-minus-in-pivot-row",
                             "minus-in-pivot-column",
                             "lost-minus",
                             "right-side-unchanged",
                             "miscopied",
                             "subtracted",
                             "multiplier-left-out",
                             "row-lost",
                             "swap-without-sign",
                             "scaling-not-undone",
                             "factor-dropped",
                             "determinant-left-out",
                             "opposite"};
  static_assert(names.size() == static_cast<std::size_t>(Slip::opposite) + 1);
  return names.at(static_cast<std::size_t>(slip));
}

inline const char* name_of(Verdict verdict) {
  constexpr std::array names{"blank", "right", "follows", "wrong", "unreadable", "unclear"};
  return names.at(static_cast<std::size_t>(verdict));
}

inline const char* name_of(Stage stage) {
  constexpr std::array names{"start", "pivot", "reordering", "conclusion", "reduction", "answer"};
  return names.at(static_cast<std::size_t>(stage));
}

}  // namespace pivotwise
