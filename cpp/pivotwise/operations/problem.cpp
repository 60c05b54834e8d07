#include "pivotwise/operations/problem.hpp"

#include <utility>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/operations/list.hpp"

namespace pivotwise {

namespace {

Entries prepared(Entries read, const Definition& operation, const std::string& numbers_name) {
  if (operation.prepare == nullptr) return read;
  read.require_values();
  operation.require_shape(read.rows(), read.columns());
  return operation.prepare(read, numbers_name);
}

}  // namespace

Problem::Problem(Entries read, Operation named, const std::string& numbers_name)
    : Operand(prepared(std::move(read), definition_of(named), numbers_name), numbers_name),
      operation(definition_of(named)) {
  operation.require_shape(entries.rows(), entries.columns());
}

Problem Problem::with_entries(
    const std::function<RationalFunction(const RationalFunction&)>& change) const {
  const auto changed = [&](Position at) {
    return entries.functions().text(change(entries.value(at)));
  };
  return {Entries(Input(TextMatrix::of(entries.rows(), entries.columns(), changed))), operation,
          numbers_name};
}

void Problem::require_tables() const {
  if (entries.rows() <= limits::table_order && entries.columns() <= limits::table_order + 1) return;
  throw Error("limit", say::TooLargeForTables{});
}

}  // namespace pivotwise
