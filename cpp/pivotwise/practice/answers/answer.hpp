#pragma once

#include <optional>

#include "pivotwise/practice/answers/context.hpp"

// Final answers. Each is judged against the problem, and then against the student's own numbers.
namespace pivotwise {

/// Throws at a value of a parameter that comes with no claim, since what follows is about another
/// matrix.
MarkedAnswer mark_statement(const AnswerContext& context, Statement statement);

/// Marks the item's one matrix as one that a formula calls for, if it is one: a matrix of Cramer's
/// rule, the adjugate, or one on the way to it. For a system, that includes A⁻¹.
std::optional<MarkedTable> mark_auxiliary(const AnswerContext& context, const Item& item);

/// Marks the item's one matrix as A⁻¹. Gives nothing if it is not announced as that and is not
/// much like it either. Throws if it cannot be read.
std::optional<MarkedAnswer> mark_inverse(const AnswerContext& context, const Item& item);

}  // namespace pivotwise
