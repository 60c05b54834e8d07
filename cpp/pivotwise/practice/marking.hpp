#pragma once

#include "pivotwise/input/cells/reader.hpp"
#include "pivotwise/practice/records.hpp"

namespace pivotwise {

/// Marks a student's working for a matrix, in the notation that fits it best. Throws at a fault of
/// the matrix. A table that cannot be marked ends the marking, and is reported in
/// `Marking::refused`.
Marking mark(const Input& matrix, const Submission& submission);

}  // namespace pivotwise
