#pragma once

#include <string>
#include <utility>

#include "pivotwise/input/values/entries.hpp"
#include "pivotwise/numbers/work_budget.hpp"

namespace pivotwise {

/// A matrix whose entries all have values, with the number system that it is worked in. It holds
/// the `WorkBudget` for everything that is calculated during its lifetime.
struct Operand {
  /// Throws at an unknown number system, or at a bad entry.
  Operand(Entries read, const std::string& numbers_name)
      : entries(std::move(read)),
        numbers_name(numbers_name),
        numbers(numbers_name, entries.field(), entries.functions()) {
    entries.require_values();
  }

  [[nodiscard]] Matrix<AnyValue> matrix() const { return entries.in(numbers); }

  Entries entries;
  std::string numbers_name;
  AnyNumbers numbers;

 private:
  WorkBudget budget_;
};

}  // namespace pivotwise
