#pragma once

#include <string>

#include "pivotwise/operations/definition.hpp"

namespace pivotwise {

/// A matrix of the right shape for an operation, with its number system.
struct Problem : Operand {
  /// Throws at a bad entry, a wrong shape or an unknown system.
  Problem(Entries read, Operation named, const std::string& numbers_name);
  Problem(const Input& input, Operation named, const std::string& numbers_name)
      : Problem(Entries(input), named, numbers_name) {}

  /// Throws above the order that has tables.
  void require_tables() const;

  const Definition& operation;
};

}  // namespace pivotwise
