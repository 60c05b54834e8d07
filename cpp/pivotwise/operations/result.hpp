#pragma once

#include "pivotwise/large/tuning.hpp"
#include "pivotwise/operations/problem.hpp"

namespace pivotwise {

/// The outcome without tables, by the path that suits the problem's size and numbers.
Outcome result_alone(const Problem& problem, const Tuning& tuning = {});

/// The same by the plain method, whatever the size. Rounded systems pivot partially.
Outcome plain_result(const Problem& problem, bool with_conditions = false);

}  // namespace pivotwise
