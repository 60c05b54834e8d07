#include "pivotwise/practice/interpretation.hpp"

#include <algorithm>
#include <numeric>

#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/derivation.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/practice/attempts.hpp"

namespace pivotwise {
namespace {

/// The index in `written` of each of `labels`. If any is missing, the result is 0, 1, 2, and so on.
std::vector<std::size_t> places_of(const std::vector<std::string>& labels,
                                   const std::vector<std::string>& written) {
  std::vector<std::size_t> places(labels.size());
  for (std::size_t k = 0; k < labels.size(); ++k) {
    const auto is_this_label = [&](const std::string& text) { return label_in(text) == labels[k]; };
    places[k] = std::find_if(written.begin(), written.end(), is_this_label) - written.begin();
    if (places[k] < written.size()) continue;
    std::iota(places.begin(), places.end(), 0);
    break;
  }
  return places;
}

/// The cells and d that a stage shows of a dictionary, as values and as text.
struct StageView {
  Matrix<AnyValue> cells;
  AnyValue d;
  Table table;

  StageView(const AnyDictionary& dictionary, Stage stage)
      : cells(dictionary.cells()), d(dictionary.d()) {
    const Writer write{dictionary.numbers()};
    table = write(dictionary);
    if (stage == Stage::reordering) {
      cells = in_label_order(dictionary);
      table = write.reordered(dictionary);
    } else if (stage == Stage::conclusion) {
      cells = {};
      d = determinant_from(dictionary);
      table = {.d = write(d)};
    }
  }
};

bool is_in_order(const std::vector<Label>& labels, const std::vector<std::size_t>& places) {
  for (std::size_t k = 0; k < labels.size(); ++k) {
    if (labels[k].index != places[k]) return false;
  }
  return true;
}

}  // namespace

ParsedAttempt::ParsedAttempt(const Problem& problem, const Attempt& attempt)
    : rows(attempt.rows),
      columns(attempt.columns),
      cells(tabulate(attempt.cells.rows(), attempt.cells.columns(),
                     [&](Position at) { return read_value(problem, attempt.cells[at]); })),
      d(read_value(problem, attempt.d)) {}

std::optional<Interpretation> interpret(const ParsedAttempt& parsed, const WorkingState& state,
                                        const Definition& operation, Stage stage, Position pivot,
                                        const Submission& submission) {
  const bool carry = submission.carry;
  const bool is_step = stage == Stage::pivot;
  const bool shrinks = is_step && operation.reduces_order;
  // A student who pivots on their own zero has gone back to the right table.
  const AnyDictionary& before =
      is_step && !state.student_table.is_legal(pivot) ? *state.truth : state.student_table;
  const auto size = [&](std::size_t old) { return stage == Stage::conclusion ? 0 : old - shrinks; };
  if (parsed.cells.rows() != size(before.rows().size()) ||
      parsed.cells.columns() != size(before.columns().size()))
    return std::nullopt;

  const AnyNumbers& numbers = before.numbers();
  const Writer write{numbers};
  Interpretation found{{.stage = stage, .before = write(before)},
                       {before, state.truth, state.reordered || stage == Stage::reordering}};
  MarkedTable& marked = found.marked;
  WorkingState& after = found.after;
  if (is_step) operation.take_pivot(after.student_table, pivot);
  if (is_step && after.truth && !after.truth->is_legal(pivot)) after.truth.reset();
  if (is_step && after.truth) operation.take_pivot(*after.truth, pivot);
  const StageView expected(after.student_table, stage);
  // Where the student's numbers leave no pivot but the right ones do, there is no true conclusion.
  const bool has_truth =
      after.truth && (stage != Stage::conclusion || legal_pivots(*after.truth).empty());
  const std::optional<StageView> truth =
      has_truth ? std::optional(StageView(*after.truth, stage)) : std::nullopt;
  marked.expected = expected.table;
  if (truth) marked.truth = truth->table;
  if (is_step) {
    marked.expected.pivot = {before.original(pivot), pivot, write(before.cells()[pivot]),
                             before.in_block(pivot)};
    for (const Position at : legal_pivots(before)) marked.choices.push_back(before.original(at));
  }
  if (submission.derivations && is_step) {
    marked.before.legal = legal_pivots(before);
    marked.expected.derivations = derivations_of_step(after.student_table, pivot, shrinks);
  }
  if (submission.derivations && stage == Stage::reordering)
    marked.expected.derivations = derivations_of_reordering(before);

  const bool may_move = carry && is_step && !shrinks;
  const std::vector<std::string> none;
  const auto rows = places_of(expected.table.rows, may_move ? parsed.rows : none);
  const auto columns = places_of(expected.table.columns, may_move ? parsed.columns : none);
  found.rearranged =
      !std::is_sorted(rows.begin(), rows.end()) || !std::is_sorted(columns.begin(), columns.end());
  if (may_move && operation.ends_in_label_order && !has_y_row(after.student_table))
    after.reordered = is_in_order(after.student_table.rows(), rows) &&
                      is_in_order(after.student_table.columns(), columns);

  const auto label_slip = stage == Stage::reordering ? std::optional(Slip::not_reordered)
                          : is_step && !shrinks      ? std::optional(Slip::labels_not_exchanged)
                                                     : std::nullopt;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    marked.rows.push_back(judge_label(parsed.rows.empty() ? "" : parsed.rows[rows[i]],
                                      expected.table.rows[i], marked.before.rows[i], label_slip));
  }
  for (std::size_t j = 0; j < columns.size(); ++j) {
    marked.columns.push_back(judge_label(parsed.columns.empty() ? "" : parsed.columns[columns[j]],
                                         expected.table.columns[j], marked.before.columns[j],
                                         label_slip));
  }

  Matrix<AnyValue> carried_cells = expected.cells;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::vector<Mark>& marks = marked.cells.emplace_back();
    for (std::size_t j = 0; j < columns.size(); ++j) {
      const WrittenValue& written = parsed.cells(rows[i], columns[j]);
      const Position source{i + (shrinks && i >= pivot.row), j + (shrinks && j >= pivot.column)};
      marks.push_back(judge_value(
          numbers, written, truth ? truth->cells(i, j) : nullptr, expected.cells(i, j), [&] {
            return is_step                      ? slips_of_cell(before, shrinks, pivot, source)
                   : stage == Stage::reordering ? slips_of_reordering(before, source)
                                                : SlipValues();
          }));
      if (written.value) carried_cells(i, j) = written.value;
    }
  }
  marked.d = judge_value(numbers, parsed.d, truth ? truth->d : nullptr, expected.d,
                         [&] { return is_step ? slips_of_d(before, pivot) : SlipValues(); });
  if (carry && (is_step || stage == Stage::start))
    after.student_table.overwrite(std::move(carried_cells),
                                  parsed.d.value ? parsed.d.value : expected.d);
  return found;
}

}  // namespace pivotwise
