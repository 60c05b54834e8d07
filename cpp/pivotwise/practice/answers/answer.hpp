#pragma once

#include <cstddef>
#include <optional>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/algebra/algebra.hpp"
#include "pivotwise/practice/paper/paper.hpp"

// Final answers. Each is judged against the problem, and then against the student's own numbers.
namespace pivotwise {

/// What an answer has to agree with.
struct Standing {
  /// A, [A | b] or [A | I], or what a reduction has made of it.
  Rows rows;
  /// det A, where A is square.
  AnyValue determinant;
};

/// What is true of the problem.
Standing true_standing(const Problem& problem, const Algebra& algebra);

struct MarkedAnswer {
  MarkedTable table;
  std::size_t slips = 0;
  /// It states the operation's result, whether rightly or not.
  bool is_result = false;
  bool is_unreadable = false;
};

struct AnswerContext {
  const Problem& problem;
  const Algebra& algebra;
  const Standing& truth;
  /// What the student's own numbers say, once they have made a slip. A stated determinant goes in.
  std::optional<Standing>& own;
  /// The answer's number among the tables, from 1.
  std::size_t table = 0;
};

/// Throws at a special case of a parameter, since what follows is about another matrix.
MarkedAnswer mark_statement(const AnswerContext& context, Statement statement);

/// Marks the item's one matrix as one that a formula calls for, if it is one: a matrix of Cramer's
/// rule, the adjugate, or one on the way to it. For a system, that includes A⁻¹.
std::optional<MarkedTable> mark_auxiliary(const AnswerContext& context, const Item& item);

/// Marks the item's one matrix as A⁻¹. Gives nothing if it is not announced as that and is not
/// much like it either. Throws if it cannot be read.
std::optional<MarkedAnswer> mark_inverse(const AnswerContext& context, const Item& item);

}  // namespace pivotwise
