#pragma once

#include <string_view>

#include "pivotwise/core/records.hpp"

namespace pivotwise {

struct Definition;

const Definition& definition_of(Operation operation);

/// Throws at a name that no operation has.
Operation operation_named(std::string_view name);

}  // namespace pivotwise
