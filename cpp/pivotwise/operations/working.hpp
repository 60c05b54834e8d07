#pragma once

#include <functional>
#include <string>
#include <vector>

#include "pivotwise/operations/problem.hpp"

namespace pivotwise {

/// Called with the starting table and after each pivot. `record` is null for a skipped table.
using StepObserver = std::function<void(const Tableau& table, Table* record)>;

/// The tables of the latest working. The next one need not work out again those that it skips.
struct Trail {
  TextMatrix matrix;
  std::string numbers;
  const Definition* operation = nullptr;
  std::vector<Tableau> tables;
};

/// Every table that the request's pivots lead to, and what can be done next. The operation and the
/// numbers are the problem's. An observer sees no table that comes from the trail.
Working work_through(const Problem& problem, const Request& request,
                     const StepObserver& observer = {}, Trail* trail = nullptr);

/// Gives `after` its pivot and its row operations, and on request its derivations. `pivot` is a
/// place in the dictionary of `before`.
void describe_step(Table& after, const Tableau& before, Position pivot, const Writer& write,
                   bool with_derivations);

/// The problem's first table as a dictionary.
Table given_table(const Problem& problem, const Writer& write);

/// `last` with its labels in order, and where each cell comes from. Requires that it has no y row.
Table reordered_table(const Sheet& last, const Writer& write);

/// Says which cells of the last table are legal pivots, and why the others are not.
void add_legality(Working& working, const Sheet& last, const AnyNumbers& numbers);

}  // namespace pivotwise
