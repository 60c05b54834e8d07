#pragma once

#include <vector>

#include "pivotwise/operations/problem.hpp"

namespace pivotwise {

/// The outcome for every value of the parameters, in cases that do not overlap. The special ones
/// come first. Requires exact numbers, and a system, an echelon form or an inverse.
std::vector<Case> cases_of(const Problem& problem);

}  // namespace pivotwise
