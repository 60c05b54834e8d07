#include "pivotwise/operations/problem.hpp"

#include <utility>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/operations/list.hpp"

namespace pivotwise {

Problem::Problem(Entries read, Operation named, const std::string& numbers_name)
    : Operand(std::move(read), numbers_name), operation(definition_of(named)) {
  operation.require_shape(entries.rows(), entries.columns());
}

void Problem::require_tables() const {
  if (entries.rows() <= limits::table_order && entries.columns() <= limits::table_order + 1) return;
  throw Error("limit", say::TooLargeForTables{});
}

}  // namespace pivotwise
