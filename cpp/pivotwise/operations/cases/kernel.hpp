#pragma once

#include <optional>
#include <vector>

#include "pivotwise/core/matrix.hpp"
#include "pivotwise/numbers/rational_functions.hpp"

namespace pivotwise {

using FunctionVectors = std::vector<std::vector<RationalFunction>>;

/// A basis of the null space without denominators, whose vectors are independent at every value of
/// the parameter. At most the last vector has a last entry that is not zero. Euclid's algorithm on
/// the columns finds it, so there is none if the matrix has more than one parameter.
std::optional<FunctionVectors> kernel_for_all_values(const Matrix<RationalFunction>& matrix);

}  // namespace pivotwise
