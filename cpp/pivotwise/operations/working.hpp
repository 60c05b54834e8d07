#pragma once

#include <functional>

#include "pivotwise/operations/problem.hpp"

namespace pivotwise {

/// Called with the starting table and after each pivot. `record` is null for a skipped table.
using StepObserver = std::function<void(const AnyDictionary& table, Table* record)>;

/// Every table that the request's pivots lead to, and what can be done next. The operation and the
/// numbers are the problem's.
Working work_through(const Problem& problem, const Request& request,
                     const StepObserver& observer = {});

}  // namespace pivotwise
