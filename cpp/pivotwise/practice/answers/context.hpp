#pragma once

#include <cstddef>
#include <optional>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/algebra/algebra.hpp"
#include "pivotwise/practice/paper/paper.hpp"

// What a final answer is judged against, and what judging it gives.
namespace pivotwise {

Vocabulary vocabulary_of(const Problem& problem);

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

/// What earlier answers of the same paper have said.
struct Recalled {
  /// The special values of the parameter that have been named.
  std::vector<Radical> values;
  /// Which eigenvalues of `spectrum` have been named. That is worked out when it is first needed.
  std::vector<bool> is_named;
  std::optional<Spectrum> spectrum;
  bool has_all_eigenvalues = false;
  /// The eigenvalue of each column of P, or each entry of D, whichever came first.
  Row diagonal;
};

struct AnswerContext {
  const Problem& problem;
  const Algebra& algebra;
  const Standing& truth;
  /// What the student's own numbers say, once they have made a slip. A stated determinant goes in.
  std::optional<Standing>& own;
  Recalled& recalled;
  /// The answer's number among the tables, from 1.
  std::size_t table = 0;
};

}  // namespace pivotwise
