#pragma once

#include <memory>

#include "pivotwise/practice/marker.hpp"

// A free row reduction, in which each step is a pivot, a row operation, or a matrix to go on from.
namespace pivotwise {

/// The tables of `request.moves`. It ends once no pivot is left, as the exchange does.
Working work_by_moves(const Problem& problem, const Request& request);

/// Marks one table for each of `submission.moves`, and then one with the rows in order.
std::unique_ptr<Marker> move_marker(const Problem& problem, const Submission& submission);

}  // namespace pivotwise
