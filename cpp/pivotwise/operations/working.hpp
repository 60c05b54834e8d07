#pragma once

#include <functional>

#include "pivotwise/core/records.hpp"
#include "pivotwise/method/writer.hpp"

namespace pivotwise {

/// Sees the start and the table after each pivot, and may add to the record, if one is written.
using Onlooker = std::function<void(const AnyDictionary& table, Table* written)>;

/// Every table that the request's pivots lead to, and what can be done next.
Working work_through(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                     const Request& request, const Onlooker& onlooker = {});

}  // namespace pivotwise
