#pragma once

#include "pivotwise/practice/records.hpp"

namespace pivotwise {

/// Generates a matrix of whole numbers, of order 2 to 6. An exercise gives the same matrix on every
/// platform and in every release. So the random generator, the order of its calls and the tests
/// that a candidate has to pass must not change.
TextMatrix generate(const Exercise& exercise);

}  // namespace pivotwise
