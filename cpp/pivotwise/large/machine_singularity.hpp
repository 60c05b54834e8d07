#pragma once

#include <functional>
#include <string>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/large/kernels/dense.hpp"

namespace pivotwise {

/// Writes a value of a null vector; or of a dependence, with the row that it weighs and the one
/// whose weight is 1.
using WriteWeight = std::function<std::string(double value, std::size_t row, std::size_t unit_row)>;

/// What the last table of `exchange_singly` says. Requires that it has fewer pivots than rows.
Singularity singularity_of(const Dense& table, const std::vector<Position>& pivots,
                           const WriteWeight& write);

}  // namespace pivotwise
