#pragma once

#include <string>
#include <vector>

#include "pivotwise/numbers/rational_functions.hpp"

// sin, cos, exp and their relatives as rational functions of exponentials.
namespace pivotwise {

/// A function with its argument, whose variables are `names`.
struct FunctionCall {
  std::string function;
  RationalFunction argument;
  /// The matrix's parameters, and then π unless it is one of them.
  std::vector<std::string> names;
};

/// Adds the exponentials that `call` needs, or makes their units fit it. Throws unless the argument
/// is a sum of products. The matrix has `parameters` parameters.
void add_exponentials(std::vector<Exponential>& exponentials, const FunctionCall& call,
                      std::size_t parameters);

/// A function's value as `top` ÷ `bottom`, where the bottom may be zero.
struct FunctionValue {
  RationalFunction top;
  RationalFunction bottom = RationalFunctions::one();
};

/// Throws at an angle that is not known, and if `functions` lacks an exponential.
FunctionValue value_of(const FunctionCall& call, const RationalFunctions& functions);

}  // namespace pivotwise
