#pragma once

#include "pivotwise/input/cells/reader.hpp"
#include "pivotwise/practice/records.hpp"

namespace pivotwise {

/// Marks a student's tables for a matrix, cell by cell. Throws at a fault of the matrix. A table
/// that cannot be marked ends the marking, and is reported in `Marking::refused`.
Marking mark(const Input& matrix, const Submission& submission);

}  // namespace pivotwise
