#pragma once

#include <optional>

#include "pivotwise/large/tuning.hpp"
#include "pivotwise/operations/problem.hpp"

// The result alone for a square matrix, by each kind of number. A function gives nothing for a
// problem that it leaves to the plain method.
namespace pivotwise {

/// Requires rational entries. A system is solved here only if it has exactly one solution.
std::optional<Outcome> exact_result(const Problem& problem, const Tuning& tuning);

/// Requires rational entries.
std::optional<Outcome> modular_result(const Problem& problem, const Tuning& tuning);

std::optional<Outcome> float_result(const Problem& problem);

}  // namespace pivotwise
