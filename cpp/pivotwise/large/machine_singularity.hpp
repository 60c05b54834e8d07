#pragma once

#include <functional>
#include <string>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/large/kernels/dense.hpp"

namespace pivotwise {

/// Writes one entry of a dependence or of a null vector. For a dependence, `row` is the row that
/// the entry weighs, and `unit_row` is the row whose weight is 1. For a null vector both are 0.
using WriteWeight = std::function<std::string(double value, std::size_t row, std::size_t unit_row)>;

/// Reads the rank, a dependence and a null vector from the last table of `exchange_singly`.
/// Requires fewer pivots than rows.
Singularity singularity_of(const Dense& table, const std::vector<Position>& pivots,
                           const WriteWeight& write);

}  // namespace pivotwise
