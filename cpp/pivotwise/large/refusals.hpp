#pragma once

#include <string>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"

namespace pivotwise {

[[noreturn]] inline void refuse_result_size() { throw Error("limit", say::ExactResultTooLarge{}); }

/// Throws if `bytes`, the estimated size of one part of an exact calculation, is above
/// `limits::result_bytes`.
inline void require_bytes_within_limit(double bytes) {
  if (bytes > limits::result_bytes) refuse_result_size();
}

}  // namespace pivotwise
