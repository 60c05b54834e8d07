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

class Marker {
 public:
  Marker(const Problem& problem, const Submission& submission)
      : problem_(problem), submission_(submission), standing_(start(problem)) {}

  /// Throws if `attempt` cannot be the next table.
  void add(const Attempt& attempt) {
    const Sheet sheet(problem_, attempt);
    Interpretation best = choose(sheet);
    if (best.rearranged) {
      notes.add("places", say::TableRearranged{.table = number()});
    }
    for_each_mark(best.marked, [&](const Mark& mark, auto row, auto column) {
      if (mark.verdict != Verdict::wrong && mark.verdict != Verdict::unreadable) return;
      if (marking.wrong++ == 0) marking.first_wrong = {marking.tables.size(), row, column};
    });
    marking.tables.push_back(std::move(best.marked));
    standing_ = std::move(best.after);
    marking.complete = legal_pivots(standing_.own).empty() && !needs_reordering(standing_);
  }

  Marking marking;
  Notes notes;

 private:
  static Standing start(const Problem& problem) {
    const AnyDictionary table = problem.operation.start(problem.numbers, problem.matrix());
    return {table, table};
  }

  /// The number of the table that is being marked, from 1.
  [[nodiscard]] std::size_t number() const { return marking.tables.size() + 1; }

  [[nodiscard]] bool needs_reordering(const Standing& standing) const {
    return problem_.operation.ends_in_label_order && !has_y_row(standing.own) &&
           !standing.reordered;
  }

  /// The places that the student may have pivoted on.
  [[nodiscard]] std::vector<Position> candidates() const {
    const AnyDictionary& own = standing_.own;
    const auto is_legal = [&](Position at) {
      return own.is_legal(at) || (standing_.truth && standing_.truth->is_legal(at));
    };
    if (own.pivots().size() < submission_.pivots.size()) {
      const Position given = submission_.pivots[own.pivots().size()];
      const Position at = place_of(own, given);
      const bool is_inside = at.row < own.rows().size() && at.column < own.columns().size();
      return {is_inside && is_legal(at) ? at : locate_pivot(own, given)};
    }
    std::vector<Position> places;
    for (std::size_t i = 0; i < own.rows().size(); ++i) {
      for (std::size_t j = 0; j < own.columns().size(); ++j) {
        if (is_legal({i, j})) places.push_back({i, j});
      }
    }
    return places;
  }

  /// Every stage that `sheet` has the size of.
  [[nodiscard]] std::vector<Interpretation> interpretations(const Sheet& sheet) const {
    std::vector<Interpretation> all;
    const auto consider = [&](const Sheet& taken, Stage stage, Position pivot = {}) {
      auto one = interpret(taken, standing_, problem_.operation, stage, pivot, submission_);
      if (one) all.push_back(std::move(*one));
      return one.has_value();
    };
    if (submission_.carry && marking.tables.empty()) consider(sheet, Stage::start);
    const std::vector<Position> pivots = candidates();
    for (const Position pivot : pivots) {
      if (!consider(sheet, Stage::pivot, pivot)) break;
      if (!submission_.carry || !sheet.rows.empty() || !sheet.columns.empty() ||
          !needs_reordering(all.back().after))
        continue;
      // Without labels, the last table may be the inverse itself.
      Sheet sorted = sheet;
      sorted.rows = label_texts(numbered_labels('x', sheet.cells.rows()));
      sorted.columns = label_texts(numbered_labels('y', sheet.cells.rows()));
      consider(sorted, Stage::pivot, pivot);
      MarkedTable& marked = all.back().marked;
      marked.rows = marked.columns = std::vector<Mark>(sheet.cells.rows());
    }
    if (problem_.operation.ends_in_label_order && !has_y_row(standing_.own))
      consider(sheet, Stage::reordering);
    if (!problem_.operation.has_b && legal_pivots(standing_.own).empty())
      consider(sheet, Stage::conclusion);
    if (!all.empty()) return all;

    if (pivots.empty() && !needs_reordering(standing_))
      throw Error("extra-table", say::ExtraTable{.table = number()});
    const std::size_t less = problem_.operation.reduces_order ? 1 : 0;
    throw Error("shape", wrong_size({sheet.cells.rows(), sheet.cells.columns()},
                                    {standing_.own.rows().size() - less,
                                     standing_.own.columns().size() - less}));
  }

  /// A table without rows is d alone.
  [[nodiscard]] Message wrong_size(Position has, Position due) const {
    if (has.row == 0)
      return say::DForTable{.table = number(), .height = due.row, .width = due.column};
    if (due.row == 0)
      return say::TableForD{.table = number(), .rows = has.row, .columns = has.column};
    return say::WrongTableSize{.table = number(),
                               .rows = has.row,
                               .columns = has.column,
                               .height = due.row,
                               .width = due.column};
  }

  /// The interpretation that fits best. Throws if it is left to the student to name the pivot.
  Interpretation choose(const Sheet& sheet) {
    std::vector<Interpretation> all = interpretations(sheet);
    const auto by_fit = [](const Interpretation& a, const Interpretation& b) {
      return Fit(a.marked).points < Fit(b.marked).points;
    };
    Interpretation& best = *std::max_element(all.begin(), all.end(), by_fit);
    const Fit fit(best.marked);
    const auto pivot_of = [](const Interpretation& one) {
      const auto& step = one.marked.expected.pivot;
      return step ? std::optional(step->original) : std::nullopt;
    };
    std::vector<Position> pivots;
    bool is_tied = false;
    for (const Interpretation& other : all) {
      const auto pivot = pivot_of(other);
      if (pivot && (pivots.empty() || pivots.back() != *pivot)) pivots.push_back(*pivot);
      // In a determinant, two pivots that give the same numbers lead on in the same way.
      const bool is_alike = problem_.operation.reduces_order &&
                            other.marked.expected.cells == best.marked.expected.cells &&
                            other.marked.expected.d == best.marked.expected.d;
      is_tied |= pivot != pivot_of(best) && !is_alike && !by_fit(other, best);
    }
    const bool is_copy = best.marked.stage == Stage::start && fit.is_flawless;
    if (is_copy || pivots.empty() || (fit.is_convincing && !is_tied)) return std::move(best);
    if (pivots.size() == 1) {
      std::erase_if(all,
                    [](const Interpretation& one) { return one.marked.stage == Stage::start; });
      return std::move(*std::max_element(all.begin(), all.end(), by_fit));
    }
    marking.choices = pivots;
    throw Error("pivot-unclear", fit.is_convincing
                                     ? Message(say::SeveralPivotsFit{.table = number()})
                                     : say::NoPivotFits{.table = number()});
  }

  const Problem& problem_;
  const Submission& submission_;
  Standing standing_;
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
