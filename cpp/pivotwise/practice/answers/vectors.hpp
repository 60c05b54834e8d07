#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "pivotwise/practice/answers/context.hpp"

namespace pivotwise {

/// Gives what speaks against a claim, or nothing if it holds.
using Test = std::function<std::optional<Message>(const Standing&)>;

/// The different vectors in `text` that are not zero. (2t, s + t) gives one for each letter, and
/// (x, y) none. Throws if an entry cannot be read.
Rows vectors_in(const Problem& problem, std::string_view text, std::size_t length);

/// The test of a basis of one of the four spaces.
Test test_of_basis(const AnswerContext& context, const Statement& statement);

/// The test of eigenvalues, eigenvectors, or a diagonal form. Throws if they cannot be read.
Test test_of_eigenpairs(const AnswerContext& context, const Statement& statement);

}  // namespace pivotwise
