#include "pivotwise/operations/problem.hpp"

#include <utility>

#include "pivotwise/core/limits.hpp"

namespace pivotwise {

Problem::Problem(Entries read, Operation operation, const std::string& numbers_name)
    : entries(std::move(read)),
      operation(operation),
      numbers_name(numbers_name),
      numbers(numbers_name, entries.field(), entries.functions()) {
  entries.require_values();
  allowance_.emplace();
  if (operation == Operation::solve) {
    if (entries.columns() > 1) return;
    throw Error("no-unknowns",
                "A system needs a column for each unknown, and then b as its last column.");
  }
  if (entries.rows() == entries.columns()) return;
  throw Error("not-square", "The matrix has " + count_of(entries.rows(), "row", "rows") + " and " +
                                count_of(entries.columns(), "column", "columns") +
                                ". Only a square matrix has a determinant or an inverse.");
}

void Problem::require_tables() const {
  if (entries.rows() <= limits::table_order && entries.columns() <= limits::table_order + 1) return;
  throw Error("limit", "Tables have a limit of order 20. Above it, ask for the result alone.");
}

}  // namespace pivotwise
