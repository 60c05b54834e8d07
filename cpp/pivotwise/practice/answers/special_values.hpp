#pragma once

#include <functional>

#include "pivotwise/practice/answers/context.hpp"

namespace pivotwise {

using MarkClaim = std::function<MarkedAnswer(const AnswerContext&, const Statement&)>;

/// Marks "no solution if k = 1; otherwise exactly one". `mark` judges each claim, for the matrix
/// that has the value put in. Throws unless every value comes with a claim.
MarkedAnswer mark_special_values(const AnswerContext& context, const Statement& statement,
                                 const Vocabulary& vocabulary, const MarkClaim& mark);

}  // namespace pivotwise
