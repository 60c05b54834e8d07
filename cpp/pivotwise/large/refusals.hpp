#pragma once

#include <string>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"

namespace pivotwise {

[[noreturn]] inline void refuse_room() { throw Error("limit", say::ExactResultTooLarge{}); }

/// Throws if an exact calculation is estimated to need more than `limits::result_bytes` for one
/// thing.
inline void require_room(double bytes) {
  if (bytes > limits::result_bytes) refuse_room();
}

}  // namespace pivotwise
