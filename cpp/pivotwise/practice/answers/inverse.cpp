#include <algorithm>

#include "pivotwise/core/say.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/algebra/weights.hpp"
#include "pivotwise/practice/answers/answer.hpp"
#include "pivotwise/practice/answers/working_out.hpp"
#include "pivotwise/practice/reduction/row_verdicts.hpp"

namespace pivotwise {
namespace {

Rows scaled(const Algebra& algebra, const AnyValue& factor, Rows rows) {
  for (Row& row : rows) {
    for (AnyValue& entry : row) entry = algebra.numbers.multiply(factor, entry);
  }
  return rows;
}

/// B⁻¹·C for the rows [B | C], if B has an inverse.
std::optional<Rows> inverse_from(const Algebra& algebra, const Rows& rows, std::size_t order) {
  const RowSpace space(algebra, rows, order);
  if (space.rank() < order || !space.is_reduced() || rows[0].size() < 2 * order)
    return std::nullopt;
  Rows inverse;
  for (const Row& row : space.basis())
    inverse.emplace_back(row.end() - static_cast<std::ptrdiff_t>(order), row.end());
  return inverse;
}

/// The first entry of A times `inverse` that is not the identity's.
std::optional<Message> failed_product(const Algebra& algebra, const Rows& truth,
                                      const Rows& inverse) {
  const Rows columns = transposed(inverse);
  for (std::size_t i = 0; i < inverse.size(); ++i) {
    for (std::size_t j = 0; j < inverse.size(); ++j) {
      const AnyValue& wanted = truth[i][inverse.size() + j];
      if (algebra.equal(algebra.dot(truth[i], columns[j]), wanted, algebra.one)) continue;
      return say::ProductFails{.row = i + 1,
                               .column = j + 1,
                               .sum = worked_dot(algebra, truth[i], columns[j]),
                               .wanted = algebra.numbers.text(wanted)};
    }
  }
  return std::nullopt;
}

/// The one slip that makes all of `stated` out of the inverse.
std::optional<Slip> slip_of_whole(const AnswerContext& context, const Rows& inverse,
                                  const Rows& stated) {
  const Algebra& algebra = context.algebra;
  if (algebra.equal(stated, transposed(inverse))) return Slip::transposed;
  if (algebra.equal(stated, scaled(algebra, context.truth.determinant, inverse)))
    return Slip::determinant_left_out;
  if (algebra.equal(stated, scaled(algebra, algebra.numbers.negate(algebra.one), inverse)))
    return Slip::opposite;
  return std::nullopt;
}

std::vector<Position> differences(const Algebra& algebra, const Rows& a, const Rows& b) {
  std::vector<Position> places;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) {
      if (!algebra.equal(a[i][j], b[i][j])) places.push_back({i, j});
    }
  }
  return places;
}

/// The factor with which the student's matrix would be the inverse, if there is one.
AnyValue fitting_factor(const Algebra& algebra, const Rows& inverse, const Rows& written) {
  const std::size_t j = algebra.lead(written[0]);
  if (j == written.size() || !algebra.numbers.is_unit(written[0][j])) return nullptr;
  const AnyValue factor = algebra.numbers.divide(inverse[0][j], written[0][j]);
  return algebra.equal(scaled(algebra, factor, written), inverse) ? factor : nullptr;
}

/// The inverse that the student's own numbers lead to.
std::optional<Rows> own_inverse(const AnswerContext& context, std::size_t order) {
  const Algebra& algebra = context.algebra;
  if (!context.own) return std::nullopt;
  std::optional<Rows> inverse = inverse_from(algebra, context.own->rows, order);
  // A wrong determinant that was stated before has been divided by.
  if (inverse && algebra.equal(context.own->rows, context.truth.rows) &&
      algebra.numbers.is_unit(context.own->determinant)) {
    return scaled(algebra,
                  algebra.numbers.divide(context.truth.determinant, context.own->determinant),
                  *inverse);
  }
  return inverse;
}

}  // namespace

std::optional<MarkedAnswer> mark_inverse(const AnswerContext& context, const Item& item) {
  const Problem& problem = context.problem;
  const Algebra& algebra = context.algebra;
  const AnyNumbers& numbers = problem.numbers;
  const std::size_t order = problem.entries.rows();
  const TextMatrix& text = item.matrices[0].cells;
  if (!problem.operation.ends_in_label_order || text.rows() != order || text.columns() != order)
    return std::nullopt;
  const WrittenMatrix written(problem, text, context.table);
  const AnyValue factor = factor_of(problem, item, context.table).factors[0];
  const Rows stated = scaled(algebra, factor, written.rows);
  const bool is_announced = item.is_named_inverse || item.has_factor();

  MarkedAnswer answer{right_step(problem, {}, written), 0, true};
  MarkedTable& table = answer.table;
  table.stage = Stage::answer;
  table.expected.d = numbers.text(factor);
  if (item.has_factor()) table.d = {Verdict::right, table.expected.d};
  const std::optional<Message> objection = failed_product(algebra, context.truth.rows, stated);
  const std::optional<Rows> inverse = inverse_from(algebra, context.truth.rows, order);
  if (!objection || (inverse && algebra.equal(*inverse, stated))) return answer;
  table.remarks.push_back(*objection);
  const std::optional<Rows> own = own_inverse(context, order);
  if (own && algebra.equal(*own, stated)) {
    table.verdict = Verdict::follows;
    return answer;
  }
  if (!is_announced && item.has_successor) return std::nullopt;
  table.verdict = algebra.is_rounded() ? Verdict::unclear : Verdict::wrong;
  answer.slips = algebra.is_rounded() ? 0 : 1;
  if (algebra.is_rounded()) table.remarks.emplace_back(say::RoundedAnswer{});
  if (!inverse) {
    table.remarks.emplace_back(
        say::HasNoInverse{.determinant = numbers.text(context.truth.determinant)});
    return is_announced ? std::optional(answer) : std::nullopt;
  }

  const std::optional<Slip> slip = slip_of_whole(context, *inverse, stated);
  if (const AnyValue right = fitting_factor(algebra, *inverse, written.rows)) {
    table.d = {table.verdict, table.expected.d};
    table.expected.d = numbers.text(right);
    if (slip) table.d.slips = {*slip};
    return answer;
  }
  const bool is_nearer_own = own && differences(algebra, *own, stated).size() <
                                        differences(algebra, *inverse, stated).size();
  const Rows& target = is_nearer_own ? *own : *inverse;
  const std::vector<Position> places = differences(algebra, target, stated);
  if (!numbers.is_unit(factor)) return answer;
  const Rows meant = scaled(algebra, numbers.divide(algebra.one, factor), target);
  std::size_t unnamed = 0;
  for (const Position at : places) {
    const AnyValue& value = meant[at.row][at.column];
    Mark& mark = table.cells[at.row][at.column];
    mark = judge_value(numbers, written.cells[at], value, value, [&] {
      const Slip of_sign = algebra.is_negative(value) ? Slip::lost_minus : Slip::opposite;
      return slip ? SlipValues{{*slip, written.cells[at].value}}
                  : SlipValues{{of_sign, numbers.negate(value)}};
    });
    mark.verdict = table.verdict;
    unnamed += mark.slips.empty() ? 1 : 0;
  }
  if (!is_announced && 2 * unnamed > order * order) return std::nullopt;
  table.expected.cells = Writer{numbers}(matrix_of(meant));
  if (!slip && answer.slips > 0) answer.slips = std::max<std::size_t>(places.size(), 1);
  return answer;
}

}  // namespace pivotwise
