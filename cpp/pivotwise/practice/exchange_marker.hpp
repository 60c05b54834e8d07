#pragma once

#include <memory>

#include "pivotwise/practice/marker.hpp"

namespace pivotwise {

/// Marks tables that are each one exchange after the one before, cell by cell.
std::unique_ptr<Marker> exchange_marker(const Problem& problem, const Submission& submission,
                                        Notation notation);

/// Whether the marking has stopped at a table that is right for several pivots.
inline bool is_tie(const Error& refusal) {
  return refusal.message().id() == "right-for-several-pivots";
}

}  // namespace pivotwise
