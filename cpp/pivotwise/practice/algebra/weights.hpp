#pragma once

#include <string>
#include <vector>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/algebra/algebra.hpp"
#include "pivotwise/practice/paper/paper.hpp"

namespace pivotwise {

/// A sum of multiples of some things, and a number.
struct Weights {
  Row factors;
  AnyValue constant;
};

/// `glue` with `things` between its parts, as one expression. Each thing is in brackets.
std::string glued(const std::vector<std::string>& glue, const std::vector<std::string>& things);

/// Evaluates the text around rows or matrices: "(", " − 2", ")/3" has the factors 1/3 and −2/3.
/// Throws if it has no value.
Weights weights_in(const Problem& problem, const std::vector<std::string>& glue);

/// The factors of an item's matrices. Throws, naming `table`, if they have no value.
Weights factor_of(const Problem& problem, const Item& item, std::size_t table);

}  // namespace pivotwise
