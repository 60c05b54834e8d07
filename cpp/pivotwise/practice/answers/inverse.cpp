#include <algorithm>

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/algebra/weights.hpp"
#include "pivotwise/practice/answers/answer.hpp"
#include "pivotwise/practice/answers/working_out.hpp"
#include "pivotwise/practice/reduction/row_verdicts.hpp"

namespace pivotwise {
namespace {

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
  if (algebra.equal(stated, algebra.scaled(context.truth.determinant, inverse)))
    return Slip::determinant_left_out;
  if (algebra.equal(stated, algebra.scaled(algebra.numbers.negate(algebra.one), inverse)))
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
  return algebra.equal(algebra.scaled(factor, written), inverse) ? factor : nullptr;
}

bool is_rounding_of(const AnyNumbers& numbers, const WrittenMatrix& written, const Rows& exact) {
  for (std::size_t i = 0; i < exact.size(); ++i) {
    for (std::size_t j = 0; j < exact.size(); ++j) {
      if (!numbers.is_equal(written.rows[i][j], exact[i][j]) &&
          !is_rounded(numbers, written.cells(i, j), exact[i][j]))
        return false;
    }
  }
  return true;
}

/// "(1, 2), (3, 4)"
std::string as_rows(const Algebra& algebra, const Rows& rows) {
  std::string text;
  for (const Row& row : rows) (text += text.empty() ? "" : ", ") += as_point(algebra, row);
  return text;
}

/// `item` with the determinant's value in a factor such as "1/det A".
Item with_determinant_put_in(const AnswerContext& context, Item item) {
  const std::string value = '(' + context.algebra.numbers.text(context.truth.determinant) + ')';
  for (std::string& glue : item.glue) {
    for (const char* name :
         {"det(A)", "det (A)", "det{A}", "det A", "detA", "det", "|A|", "Δ", "\\Delta"})
      glue = replaced(glue, name, value);
  }
  return item;
}

/// The inverse that the student's own numbers lead to.
std::optional<Rows> own_inverse(const AnswerContext& context, std::size_t order) {
  const Algebra& algebra = context.algebra;
  if (!context.own) return std::nullopt;
  std::optional<Rows> inverse = inverse_from(algebra, context.own->rows, order);
  // A wrong determinant that was stated before has been divided by.
  if (inverse && algebra.equal(context.own->rows, context.truth.rows) &&
      algebra.numbers.is_unit(context.own->determinant)) {
    return algebra.scaled(
        algebra.numbers.divide(context.truth.determinant, context.own->determinant), *inverse);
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
  const AnyValue factor =
      factor_of(problem, with_determinant_put_in(context, item), context.table).factors[0];
  const Rows stated = algebra.scaled(factor, written.rows);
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
  if (inverse && is_rounding_of(numbers, written, *inverse) && algebra.is_one(factor)) {
    table.verdict = Verdict::unclear;
    table.remarks = {say::AnswerIsRounded{.exact = as_rows(algebra, *inverse)}};
    return answer;
  }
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
  const Rows meant = algebra.scaled(numbers.divide(algebra.one, factor), target);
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
