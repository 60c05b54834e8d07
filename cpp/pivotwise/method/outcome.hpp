#pragma once

#include "pivotwise/core/records.hpp"
#include "pivotwise/method/writer.hpp"

namespace pivotwise {

/// The start of `operation`: for a system, the last column is b.
AnyDictionary start_table(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                          Operation operation);

/// Requires that `table` was worked from `matrix` by `operation` until no legal pivot was left.
Outcome outcome_of(const AnyDictionary& table, const Matrix<AnyValue>& matrix, Operation operation,
                   const Writer& write);

/// Adds what a reader needs to be convinced of an outcome: the checks, and the reasons.
void explain(Outcome& outcome, const AnyDictionary& table, const Matrix<AnyValue>& matrix,
             Operation operation, const Writer& write);

}  // namespace pivotwise
