#include "pivotwise/practice/answers/vectors.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/syntax/symbols.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/values/evaluator.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/answers/working_out.hpp"
#include "pivotwise/practice/judging.hpp"
#include "pivotwise/practice/paper/conclusions.hpp"

namespace pivotwise {
namespace {

/// The value of an entry in which the letter `chosen` is 1, and the other free letters are 0.
AnyValue value_with(const Problem& problem, Expression entry,
                    const std::vector<std::string>& letters, const std::string& chosen) {
  for (Instruction& part : entry) {
    if (part.kind == Instruction::Kind::symbol &&
        std::count(letters.begin(), letters.end(), part.text) > 0)
      part = {Instruction::Kind::number, part.text == chosen ? "1" : ""};
  }
  return problem.numbers.from(as_function(Evaluator(problem.entries.functions()).evaluate(entry)));
}

/// What speaks against `vectors` as spanning `space`.
std::optional<Message> objection_to_span(const Algebra& algebra, const Rows& vectors,
                                         const RowSpace& space, const Rows& equations) {
  for (const Row& vector : vectors) {
    for (std::size_t i = 0; i < equations.size(); ++i) {
      if (!algebra.is_zero(algebra.dot(equations[i], vector)))
        return say::EquationFails{.point = as_point(algebra, vector),
                                  .row = i + 1,
                                  .sum = worked_dot(algebra, equations[i], vector),
                                  .wanted = "0"};
    }
    if (!space.contains(vector)) return say::NotInSpace{.vector = as_point(algebra, vector)};
  }
  const RowSpace spanned(algebra, vectors);
  for (const Row& needed : space.basis()) {
    if (vectors.empty() || !spanned.contains(needed))
      return say::BasisTooSmall{.dimension = space.rank(), .vector = as_point(algebra, needed)};
  }
  return std::nullopt;
}

}  // namespace

Rows vectors_in(const Problem& problem, std::string_view text, std::size_t length) {
  const Algebra algebra(problem.numbers);
  const std::vector<std::string>& parameters = problem.entries.functions().names();
  Rows vectors;
  for (const std::vector<std::string>& tuple : tuples_in(text, length)) {
    std::vector<Expression> entries;
    std::vector<std::string> letters;
    for (const std::string& entry : tuple) {
      Notes unused;
      for (const Instruction& part : entries.emplace_back(parse_entry(as_cell(entry), unused))) {
        const auto lacks = [&](const std::vector<std::string>& names) {
          return std::count(names.begin(), names.end(), part.text) == 0;
        };
        if (part.kind == Instruction::Kind::symbol && !may_be_imaginary(part.text) &&
            lacks(parameters) && lacks(letters))
          letters.push_back(part.text);
      }
    }
    if (letters.size() == length) continue;
    for (const std::string& chosen : letters.empty() ? std::vector<std::string>{""} : letters) {
      Row vector;
      for (const Expression& entry : entries)
        vector.push_back(value_with(problem, entry, letters, chosen));
      const auto is_same = [&](const Row& known) { return algebra.equal(known, vector); };
      if (!algebra.is_zero(vector) && std::none_of(vectors.begin(), vectors.end(), is_same))
        vectors.push_back(std::move(vector));
    }
  }
  return vectors;
}

Test test_of_basis(const AnswerContext& context, const Statement& statement) {
  const bool is_of_columns =
      statement.claim == Claim::column_space || statement.claim == Claim::left_null_space;
  const bool is_null =
      statement.claim == Claim::null_space || statement.claim == Claim::left_null_space;
  const std::size_t length =
      is_of_columns ? context.truth.rows.size() : context.truth.rows[0].size();
  const std::string& text = statement.value;
  std::vector<Rows> readings{vectors_in(context.problem, text, length)};
  if (readings[0].empty() && !tuples_in(text, length).empty() && !contains(text, "(0"))
    throw Error("syntax", say::NoVectors{});
  // The vectors of a matrix may be its columns.
  for (std::size_t count = 2; count <= length && contains(text, "[("); ++count) {
    Rows rows;
    for (const std::vector<std::string>& tuple : tuples_in(text, count)) {
      Row& row = rows.emplace_back();
      for (const std::string& entry : tuple)
        row.push_back(context.problem.numbers.from(context.problem.entries.value_of(entry)));
    }
    if (rows.size() == length)
      readings.insert(readings[0].empty() ? readings.begin() : readings.end(), transposed(rows));
  }
  // Over several lines, the same vectors may be given again in another form.
  const bool is_one_list = !contains(text, '\n') && std::count(text.begin(), text.end(), '=') < 2 &&
                           !has_any(lowercase(text), "span, or ");
  return [=, &context](const Standing& standing) {
    const Algebra& algebra = context.algebra;
    const Rows rows = is_of_columns ? transposed(context.truth.rows) : standing.rows;
    const RowSpace of_rows(algebra, rows);
    if (!of_rows.is_reduced())
      throw Error("composite-modulus",
                  say::NoEchelonForm{.modulus = to_text(algebra.numbers.modulus())});
    const RowSpace space = is_null ? RowSpace(algebra, of_rows.null_vectors(length)) : of_rows;
    std::optional<Message> first;
    for (const Rows& vectors : readings) {
      std::optional<Message> objection =
          objection_to_span(algebra, vectors, space, is_null && !is_of_columns ? rows : Rows());
      if (!objection && is_one_list && vectors.size() > space.rank())
        objection = say::BasisDependent{.dimension = space.rank()};
      if (!objection) return objection;
      if (!first) first = objection;
    }
    return first;
  };
}

}  // namespace pivotwise
