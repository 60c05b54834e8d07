#include "pivotwise/practice/marking.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/practice/attempts.hpp"
#include "pivotwise/practice/interpretation.hpp"

namespace pivotwise {
namespace {

/// Calls `visit(mark, row, column)` for the cells in reading order, then for the labels and d.
template <class Visit>
void for_each_mark(const MarkedTable& table, Visit visit) {
  const std::optional<std::size_t> none;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    for (std::size_t j = 0; j < table.columns.size(); ++j)
      visit(table.cells[i][j], std::optional(i), std::optional(j));
  }
  for (std::size_t i = 0; i < table.rows.size(); ++i) visit(table.rows[i], std::optional(i), none);
  for (std::size_t j = 0; j < table.columns.size(); ++j)
    visit(table.columns[j], none, std::optional(j));
  visit(table.d, none, none);
}

/// How well an interpretation explains what was written.
struct Fit {
  /// A right value counts 2, a known slip 1, and a right label 3.
  std::size_t points = 0;
  /// Whether all labels are there and right, or the values earn at least half of their points. For
  /// the matrix "2 1; 5 3", it holds for "1/2 1/2; 5/2 1/2" as the pivot (1, 1) with one slip. It
  /// does not hold for "9 9; 9 9" with any pivot.
  bool is_convincing = false;
  bool is_flawless = true;

  explicit Fit(const MarkedTable& table) {
    std::size_t values = 0;
    std::size_t labels = 0;
    std::size_t right_labels = 0;
    for_each_mark(table, [&](const Mark& mark, auto row, auto column) {
      if (mark.verdict == Verdict::blank) return;
      const bool fits = mark.verdict == Verdict::right || mark.verdict == Verdict::follows;
      is_flawless &= fits;
      if (row.has_value() != column.has_value()) {
        ++labels;
        right_labels += fits;
      } else {
        ++values;
        points += fits ? 2 : mark.slips.empty() ? 0 : 1;
      }
    });
    const bool labels_agree =
        labels == table.rows.size() + table.columns.size() && right_labels == labels;
    is_convincing = labels_agree || points >= values;
    points += 3 * right_labels;
  }
};

/// Marks a student's tables one after another.
class Marker {
 public:
  Marker(const Problem& problem, const Submission& submission)
      : problem_(problem), submission_(submission), state_(start(problem)) {}

  /// Throws if `attempt` cannot be the next table.
  void add(const Attempt& attempt) {
    const ParsedAttempt parsed(problem_, attempt);
    Interpretation best = choose(parsed);
    if (best.rearranged) {
      notes.add("places", say::TableRearranged{.table = table_number()});
    }
    for_each_mark(best.marked, [&](const Mark& mark, auto row, auto column) {
      if (mark.verdict != Verdict::wrong && mark.verdict != Verdict::unreadable) return;
      if (marking.wrong++ == 0) marking.first_wrong = {marking.tables.size(), row, column};
    });
    marking.tables.push_back(std::move(best.marked));
    state_ = std::move(best.after);
    marking.complete = legal_pivots(state_.student_table).empty() && !needs_reordering(state_);
  }

  Marking marking;
  Notes notes;

 private:
  static WorkingState start(const Problem& problem) {
    const AnyDictionary table = problem.operation.start(problem.numbers, problem.matrix());
    return {table, table};
  }

  /// The number of the table that is being marked, from 1.
  [[nodiscard]] std::size_t table_number() const { return marking.tables.size() + 1; }

  [[nodiscard]] bool needs_reordering(const WorkingState& state) const {
    return problem_.operation.ends_in_label_order && !has_y_row(state.student_table) &&
           !state.reordered;
  }

  /// The places that the student may have pivoted on.
  [[nodiscard]] std::vector<Position> candidate_pivots() const {
    const AnyDictionary& student_table = state_.student_table;
    const auto is_legal = [&](Position at) {
      return student_table.is_legal(at) || (state_.truth && state_.truth->is_legal(at));
    };
    if (student_table.pivots().size() < submission_.pivots.size()) {
      const Position given = submission_.pivots[student_table.pivots().size()];
      const Position at = place_of(student_table, given);
      const bool is_inside =
          at.row < student_table.rows().size() && at.column < student_table.columns().size();
      return {is_inside && is_legal(at) ? at : locate_pivot(student_table, given)};
    }
    std::vector<Position> places;
    for (std::size_t i = 0; i < student_table.rows().size(); ++i) {
      for (std::size_t j = 0; j < student_table.columns().size(); ++j) {
        if (is_legal({i, j})) places.push_back({i, j});
      }
    }
    return places;
  }

  /// Marks `parsed` as each stage and pivot that its size allows. Throws if there is none.
  [[nodiscard]] std::vector<Interpretation> interpretations(const ParsedAttempt& parsed) const {
    std::vector<Interpretation> all;
    const auto consider = [&](const ParsedAttempt& taken, Stage stage, Position pivot = {}) {
      auto option = interpret(taken, state_, problem_.operation, stage, pivot, submission_);
      if (option) all.push_back(std::move(*option));
      return option.has_value();
    };
    if (submission_.carry && marking.tables.empty()) consider(parsed, Stage::start);
    const std::vector<Position> pivots = candidate_pivots();
    for (const Position pivot : pivots) {
      if (!consider(parsed, Stage::pivot, pivot)) break;
      if (!submission_.carry || !parsed.rows.empty() || !parsed.columns.empty() ||
          !needs_reordering(all.back().after))
        continue;
      // Without labels, the last table may be the inverse itself.
      ParsedAttempt sorted = parsed;
      sorted.rows = label_texts(numbered_labels('x', parsed.cells.rows()));
      sorted.columns = label_texts(numbered_labels('y', parsed.cells.rows()));
      consider(sorted, Stage::pivot, pivot);
      MarkedTable& marked = all.back().marked;
      marked.rows = marked.columns = std::vector<Mark>(parsed.cells.rows());
    }
    if (problem_.operation.ends_in_label_order && !has_y_row(state_.student_table))
      consider(parsed, Stage::reordering);
    if (!problem_.operation.has_b && legal_pivots(state_.student_table).empty())
      consider(parsed, Stage::conclusion);
    if (!all.empty()) return all;

    if (pivots.empty() && !needs_reordering(state_))
      throw Error("extra-table", say::ExtraTable{.table = table_number()});
    const std::size_t order_drop = problem_.operation.reduces_order ? 1 : 0;
    throw Error("shape", wrong_size({parsed.cells.rows(), parsed.cells.columns()},
                                    {state_.student_table.rows().size() - order_drop,
                                     state_.student_table.columns().size() - order_drop}));
  }

  /// The message for a table of the wrong size. A size without rows stands for d alone.
  [[nodiscard]] Message wrong_size(Position actual, Position expected) const {
    if (actual.row == 0)
      return say::DForTable{
          .table = table_number(), .height = expected.row, .width = expected.column};
    if (expected.row == 0)
      return say::TableForD{.table = table_number(), .rows = actual.row, .columns = actual.column};
    return say::WrongTableSize{.table = table_number(),
                               .rows = actual.row,
                               .columns = actual.column,
                               .height = expected.row,
                               .width = expected.column};
  }

  /// Returns the interpretation that fits best. Throws `pivot-unclear` if the student has to name
  /// the pivot: when none is convincing, or when several fit equally, as both do after a copy of
  /// "1 0; 0 1". If only one pivot is legal, it is taken however badly the table fits.
  Interpretation choose(const ParsedAttempt& parsed) {
    std::vector<Interpretation> all = interpretations(parsed);
    const auto by_fit = [](const Interpretation& a, const Interpretation& b) {
      return Fit(a.marked).points < Fit(b.marked).points;
    };
    Interpretation& best = *std::max_element(all.begin(), all.end(), by_fit);
    const Fit fit(best.marked);
    const auto pivot_of = [](const Interpretation& option) {
      const auto& step = option.marked.expected.pivot;
      return step ? std::optional(step->original) : std::nullopt;
    };
    std::vector<Position> pivots;
    bool is_tied = false;
    for (const Interpretation& other : all) {
      const auto pivot = pivot_of(other);
      if (pivot && (pivots.empty() || pivots.back() != *pivot)) pivots.push_back(*pivot);
      // In a determinant, two pivots that give the same numbers lead on in the same way.
      const bool is_equivalent = problem_.operation.reduces_order &&
                                 other.marked.expected.cells == best.marked.expected.cells &&
                                 other.marked.expected.d == best.marked.expected.d;
      is_tied |= pivot != pivot_of(best) && !is_equivalent && !by_fit(other, best);
    }
    const bool is_copy = best.marked.stage == Stage::start && fit.is_flawless;
    if (is_copy || pivots.empty() || (fit.is_convincing && !is_tied)) return std::move(best);
    if (pivots.size() == 1) {
      std::erase_if(
          all, [](const Interpretation& option) { return option.marked.stage == Stage::start; });
      return std::move(*std::max_element(all.begin(), all.end(), by_fit));
    }
    marking.choices = pivots;
    throw Error("pivot-unclear", fit.is_convincing
                                     ? Message(say::SeveralPivotsFit{.table = table_number()})
                                     : say::NoPivotFits{.table = table_number()});
  }

  const Problem& problem_;
  const Submission& submission_;
  WorkingState state_;
};

void require_shape(const Attempt& attempt) {
  const TextMatrix& cells = attempt.cells;
  bool fits = (attempt.rows.empty() || attempt.rows.size() == cells.rows()) &&
              (attempt.columns.empty() || attempt.columns.size() == cells.columns());
  for (std::size_t i = 0; i < cells.rows(); ++i) fits &= cells.length(i) == cells.columns();
  if (!fits) throw Error("argument", say::MalformedTable{});
}

}  // namespace

Marking mark(const Input& matrix, const Submission& submission) {
  const Problem problem(matrix, submission.operation, submission.numbers);
  problem.require_tables();
  Marker marker(problem, submission);
  const auto* text = std::get_if<std::string>(&submission.tables);
  const Attempts attempts = text != nullptr
                                ? read_attempts(*text, problem.operation.has_b, marker.notes)
                                : Attempts{std::get<1>(submission.tables)};
  for (const Attempt& attempt : attempts.tables) require_shape(attempt);
  marker.marking.refused = attempts.refused;
  try {
    for (const Attempt& attempt : attempts.tables) marker.add(attempt);
  } catch (const Error& error) {
    marker.marking.refused = error;
  }
  marker.marking.notes = marker.notes.sentences();
  marker.marking.note_messages = marker.notes.messages();
  return std::move(marker.marking);
}

}  // namespace pivotwise
