#pragma once

#include <optional>
#include <string>

#include "pivotwise/core/records.hpp"
#include "pivotwise/input/values/entries.hpp"
#include "pivotwise/numbers/work_budget.hpp"

namespace pivotwise {

/// A matrix of the right shape for an operation, with its number system.
struct Problem {
  /// Throws at a bad entry, a wrong shape or an unknown system.
  Problem(Entries read, Operation operation, const std::string& numbers_name);
  Problem(const Input& input, Operation operation, const std::string& numbers_name)
      : Problem(Entries(input), operation, numbers_name) {}

  [[nodiscard]] Matrix<AnyValue> matrix() const { return entries.in(numbers); }
  /// Throws above the order that has tables.
  void require_tables() const;

  Entries entries;
  Operation operation;
  std::string numbers_name;
  AnyNumbers numbers;

 private:
  std::optional<Allowance> allowance_;
};

}  // namespace pivotwise
