#pragma once

#include <optional>

#include "pivotwise/core/records.hpp"
#include "pivotwise/input/values/operand.hpp"
#include "pivotwise/large/tuning.hpp"

// The result alone for a large matrix. Each function chooses the path for the operand's numbers,
// and gives nothing where there is none.
namespace pivotwise {

std::optional<Outcome> tuned_determinant(const Operand& operand, const Tuning& tuning);
std::optional<Outcome> tuned_inverse(const Operand& operand, const Tuning& tuning);
std::optional<Outcome> tuned_solution(const Operand& operand, const Tuning& tuning);

}  // namespace pivotwise
