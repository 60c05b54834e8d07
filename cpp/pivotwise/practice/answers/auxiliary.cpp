#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/answers/answer.hpp"
#include "pivotwise/practice/reduction/row_verdicts.hpp"

namespace pivotwise {
namespace {

/// `rows` with the signs of a chessboard, which makes minors of cofactors.
Rows chequered(const Algebra& algebra, Rows rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 1 - (i % 2); j < rows.size(); j += 2)
      rows[i][j] = algebra.numbers.negate(rows[i][j]);
  }
  return rows;
}

std::optional<Message> as_cramer(const Algebra& algebra, const Rows& system, const Rows& written) {
  for (std::size_t j = 0; j < written.size(); ++j) {
    Rows replaced = left_part(system, written.size());
    for (std::size_t i = 0; i < written.size(); ++i) replaced[i][j] = system[i].back();
    if (algebra.equal(replaced, written)) return say::CramerMatrix{.column = j + 1};
  }
  return std::nullopt;
}

std::optional<Message> as_adjugate(const AnswerContext& context, const Rows& written) {
  const Algebra& algebra = context.algebra;
  const Rows a = left_part(context.truth.rows, written.size());
  const std::optional<Rows> inverse = inverse_from(algebra, algebra.with_identity(a), a.size());
  if (!inverse) return std::nullopt;
  if (algebra.equal(written, *inverse))
    return context.problem.operation.has_b ? std::optional<Message>(say::IsInverse{})
                                           : std::nullopt;
  const Rows adjugate = algebra.scaled(determinant_of(algebra, a), *inverse);
  const Rows minors = chequered(algebra, adjugate);
  if (algebra.equal(written, adjugate)) return say::IsAdjugate{};
  for (const Rows& other : {transposed(adjugate), minors, transposed(minors), transposed(a)}) {
    if (algebra.equal(written, other)) return say::LeadsToAdjugate{};
  }
  return std::nullopt;
}

}  // namespace

std::optional<MarkedTable> mark_auxiliary(const AnswerContext& context, const Item& item) {
  const Problem& problem = context.problem;
  const TextMatrix& cells = item.matrices[0].cells;
  const bool is_system = problem.operation.has_b;
  if (cells.rows() != cells.columns() || item.is_named_inverse || item.has_factor() ||
      !(is_system || (problem.operation.ends_in_label_order && item.has_successor)))
    return std::nullopt;
  const WrittenMatrix written(problem, cells, context.table);
  std::optional<Message> role;
  if (is_system) role = as_cramer(context.algebra, context.truth.rows, written.rows);
  if (!role) role = as_adjugate(context, written.rows);
  if (!role) return std::nullopt;
  MarkedTable table = right_step(problem, {}, written);
  table.stage = Stage::reduction;
  table.remarks.push_back(std::move(*role));
  return table;
}

}  // namespace pivotwise
