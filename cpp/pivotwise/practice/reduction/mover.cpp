#include "pivotwise/practice/reduction/mover.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/derivation.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/marker.hpp"
#include "pivotwise/practice/paper/marks.hpp"
#include "pivotwise/practice/reduction/noted.hpp"

namespace pivotwise {
namespace {

/// The row of the only entry of `column` that is not zero, among the y rows or else among all.
std::optional<std::size_t> only_entry(const Algebra& algebra, const Sheet& sheet,
                                      std::size_t column, bool among_y_rows) {
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    if (algebra.is_zero(sheet.cells(i, column)) || (among_y_rows && sheet.rows[i].is_x())) continue;
    if (found) return std::nullopt;
    found = i;
  }
  return found;
}

/// The row and the column of "2,3".
std::optional<Position> pivot_in(std::string_view move) {
  const std::size_t row = to_count(take_until(move, ',')).value_or(0);
  const std::size_t column = to_count(move).value_or(0);
  return row > 0 && column > 0 ? std::optional(Position{row - 1, column - 1}) : std::nullopt;
}

}  // namespace

Sheet settled_sheet(const Problem& problem, const Algebra& algebra, const Determinant& matrix) {
  const bool is_determinant = problem.operation.reduces_order;
  Sheet sheet = sheet_of_rows(problem, matrix.rows, matrix.factor);
  for (bool has_settled = true; std::exchange(has_settled, false);) {
    for (std::size_t j = 0; j < sheet.columns.size() && sheet.columns[j].is_x(); ++j) {
      const std::optional<std::size_t> i = only_entry(algebra, sheet, j, is_determinant);
      if (!i || sheet.rows[*i].is_x() || !(is_determinant || algebra.is_one(sheet.cells(*i, j))))
        continue;
      sheet.rows[*i] = sheet.columns[j];
      has_settled = true;
    }
  }
  return sheet;
}

std::string move_to(const Problem& problem, const Determinant& matrix) {
  const std::string factor = problem.numbers.text(matrix.factor);
  std::string move = factor == "1" ? "" : factor;
  for (const Row& row : matrix.rows) {
    for (const AnyValue& entry : row) {
      move += &entry != row.data() ? ',' : &row == matrix.rows.data() ? '[' : '|';
      move += problem.numbers.text(entry);
    }
  }
  return move + ']';
}

Mover::Mover(const Problem& problem)
    : problem_(problem),
      algebra_(problem.numbers),
      matrix_{algebra_.one, rows_of(problem.matrix())},
      has_pivot_(matrix_.rows.size()) {
  if (algebra_.is_rounded()) throw Error("argument", say::MovesNeedExactNumbers{});
  if (problem.operation.ends_in_label_order) matrix_.rows = algebra_.with_identity(matrix_.rows);
  sheet_ = settled_sheet(problem, algebra_, matrix_);
}

Table Mover::table(const Writer& write, bool with_derivations) const {
  Table written = sheet_.written(write);
  written.d_is_factor = problem_.operation.reduces_order;
  if (with_derivations) written.legal = sheet_.legal_places(problem_.numbers);
  return written;
}

Step Mover::take_pivot(Position at, const Writer& write) {
  const AnyNumbers& numbers = problem_.numbers;
  const bool is_determinant = problem_.operation.reduces_order;
  if (at.row >= sheet_.rows.size() || at.column >= sheet_.columns.size())
    throw Error("pivot-outside", say::OutsideTable{});
  Sheet open = sheet_;
  open.rows[at.row] = {'y', at.row};
  if (const auto reason = open.why_illegal(numbers, at)) throw Error("pivot-zero", *reason);
  const AnyValue pivot = sheet_.cells[at];
  for (std::size_t i = 0; i < operations_.size(); ++i) {
    const AnyValue& entry = sheet_.cells(i, at.column);
    const bool stays = is_determinant && has_pivot_[i] && sheet_.rows[i].is_x();
    if (i == at.row || numbers.is_zero(entry) || stays) continue;
    operations_[i] = {{i, false, algebra_.one},
                      {at.row, false, numbers.negate(numbers.divide(entry, pivot))}};
  }
  if (!is_determinant && !algebra_.is_one(pivot))
    operations_[at.row] = {{at.row, false, numbers.divide(algebra_.one, pivot)}};
  has_pivot_[at.row] = true;
  return {at, at, write(pivot), at, zero_conditions(numbers, pivot)};
}

void Mover::take_operation(const std::string& move) {
  const AnyNumbers& numbers = problem_.numbers;
  const std::vector<RowNote> notes =
      read_row_notes(with_plain_marks(move), vocabulary_of(problem_));
  if (notes.size() != 1 || notes[0].is_for_columns) throw Error("syntax", say::NotAMove{});
  const RowNote& note = notes[0];
  const std::size_t count = operations_.size();
  AnyValue change = numbers.negate(algebra_.one);
  if (note.is_swap) {
    const std::size_t a = note.rows[0];
    const std::size_t b = note.rows[1];
    if (a == b || std::max(a, b) >= count) throw Error("syntax", say::NotAMove{});
    operations_[a] = {{b, false, algebra_.one}};
    operations_[b] = {{a, false, algebra_.one}};
    has_pivot_[a] = has_pivot_[b] = false;
  } else {
    std::optional<Combination> operation = operation_in(problem_, note, count);
    if (!operation) throw Error("syntax", say::NotAMove{});
    const Multiple own = operation->front();
    if (!numbers.is_unit(own.factor) || note.target.value_or(own.row) != own.row)
      throw Error("syntax", say::MoveLosesRow{});
    std::erase_if(*operation, [&](const Multiple& one) { return numbers.is_zero(one.factor); });
    operations_[own.row] = *operation;
    change = own.factor;
  }
  if (problem_.operation.reduces_order) matrix_.factor = numbers.divide(matrix_.factor, change);
}

void Mover::take_matrix(const std::string& move) {
  std::string_view text = move;
  const WrittenValue factor = read_value(problem_, take_until(text, '['));
  take_last(text, "]");
  TextMatrix cells;
  for (const std::string_view row : split_outside(text, "|")) {
    cells.add_row();
    for (const std::string_view cell : split_outside(row, ",")) cells.add_cell(cell);
    if (cells.length(cells.rows() - 1) != cells.columns()) throw Error("syntax", say::NotAMove{});
  }
  const bool is_determinant = problem_.operation.reduces_order;
  if (cells.rows() == 0 || cells.rows() > operations_.size() ||
      cells.columns() != (is_determinant ? cells.rows() : sheet_.columns.size()))
    throw Error("syntax", say::NotAMove{});
  Determinant next{factor.value && is_determinant ? factor.value : algebra_.one,
                   WrittenMatrix(problem_, cells, 1).rows};
  const auto value_of = [&](const Determinant& one) {
    return problem_.numbers.multiply(one.factor, determinant_of(algebra_, one.rows));
  };
  if (is_determinant ? !algebra_.equal(value_of(next), value_of(matrix_))
                     : !RowSpace(algebra_, next.rows).equals({algebra_, matrix_.rows}))
    throw Error("syntax", say::MatrixDoesNotFollow{});
  matrix_ = std::move(next);
  operations_.assign(matrix_.rows.size(), {});
  has_pivot_.assign(matrix_.rows.size(), false);
}

Table Mover::take(const std::string& move, const Writer& write, bool with_derivations) {
  operations_.assign(matrix_.rows.size(), {});
  const bool is_matrix = contains(move, '[');
  std::optional<Step> step;
  try {
    if (is_matrix) {
      take_matrix(move);
    } else if (const std::optional<Position> pivot = pivot_in(move)) {
      step = take_pivot(*pivot, write);
    } else {
      take_operation(move);
    }
  } catch (const Error& error) {
    throw Error(error.code(), say::IllegalMove{.move = excerpt(move), .reason = error.message()});
  }
  const Rows before = matrix_.rows;
  std::vector<RowOperation> written;
  for (std::size_t k = 0; k < before.size(); ++k) {
    // The pivot's row is listed last, so that the operations are also right one after another.
    const std::size_t i = !step || k < step->place.row ? k
                          : k + 1 < before.size()      ? k + 1
                                                       : step->place.row;
    if (operations_[i].empty()) continue;
    matrix_.rows[i] = combined(algebra_, {before, before}, operations_[i]);
    written.push_back(written_operation(algebra_, i, operations_[i]));
  }
  sheet_ = settled_sheet(problem_, algebra_, matrix_);
  Table after = table(write, with_derivations);
  after.pivot = step;
  after.move = move;
  after.operations = std::move(written);
  if (with_derivations && !is_matrix) after.derivations = derivations_of_step(after, false, false);
  return after;
}

}  // namespace pivotwise
