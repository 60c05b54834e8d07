#pragma once

#include "pivotwise/core/records.hpp"
#include "pivotwise/input/values/entries.hpp"

// What rounding does to a calculation. Each function requires a rounded system in `numbers`.
namespace pivotwise {

inline constexpr const char* lost_pivot_warning =
    "Rounded arithmetic ran out of pivots. Rounding can wipe out a true pivot, so only exact "
    "numbers can tell the rank.";

/// The working with the exact table beside each, and the exact outcome beside its own.
Working rounded_working(const Entries& entries, const AnyNumbers& numbers, const Request& request);

/// The request's own pivots, finished by its rule, and then `first`, `partial` and `complete`.
Comparison compare_rules(const Entries& entries, const AnyNumbers& numbers, const Request& request);

/// What to say of a rounded inverse, given ‖A‖·‖A⁻¹‖; nothing if a digit can be trusted.
std::optional<std::string> condition_warning(double condition, int digits);

/// The largest sum of sizes in a row, over the first `rows()` columns.
Radical row_norm(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix);

}  // namespace pivotwise
