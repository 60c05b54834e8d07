#include "pivotwise/practice/exchange_marker.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/practice/algebra/row_space.hpp"
#include "pivotwise/practice/algebra/weights.hpp"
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

std::size_t slips_in(const MarkedTable& table) {
  std::size_t slips = 0;
  for_each_mark(table, [&](const Mark& mark, auto /*row*/, auto /*column*/) {
    slips += is_faulty(mark) ? 1 : 0;
  });
  return slips;
}

class ExchangeMarker final : public Marker {
 public:
  ExchangeMarker(const Problem& problem, const Submission& submission, Notation notation)
      : Marker(problem, notation), submission_(submission), state_(start(problem, notation)) {}

  void add(const Item& item) override {
    const bool reduces_order = problem_.operation.reduces_order;
    if (item.statement && !is_table(item)) {
      const Statement& statement = *item.statement;
      // The last d of order reduction is a step like the others.
      const bool is_last_d = statement.claim == Claim::determinant && !statement.is_tentative &&
                             read_value(problem_, statement.value).value &&
                             (legal_pivots(dictionary()).empty() ||
                              (state_.student_table.shrinks() && dictionary().rows().size() == 1));
      if (is_last_d && !marking.tables.empty())
        return add_table(choose({problem_, {.d = statement.value}}));
      return add_statement(own_context(), item);
    }
    Attempt attempt = item.matrices[0];
    if (item.matrices.size() > 1) throw Error("shape", say::StepUnclear{.table = table_number()});
    if (reduces_order && (item.has_factor() || (item.follows_equals && attempt.d.empty())))
      attempt.d = problem_.numbers.text(factor_of(problem_, item, table_number()).factors[0]);
    const bool may_be_answer = submission_.carry && attempt.rows.empty() &&
                               attempt.columns.empty() && problem_.operation.ends_in_label_order;
    if (may_be_answer) return add_table_or_inverse(item);
    add_table(choose({problem_, attempt}));
  }

 private:
  static WorkingState start(const Problem& problem, Notation notation) {
    const Tableau table = problem.operation.start(problem.numbers, problem.matrix(), notation);
    return {table, table};
  }

  [[nodiscard]] const AnyDictionary& dictionary() const {
    return state_.student_table.dictionary();
  }

  /// Whether a bare number is the table of order 1 that comes next, and not the final answer. The
  /// first of all is an answer if it is the determinant.
  [[nodiscard]] bool is_table(const Item& item) {
    if (item.matrices.empty() || !state_.student_table.shrinks() || dictionary().rows().size() != 2)
      return false;
    const AnyValue value = read_value(problem_, item.matrices[0].cells(0, 0)).value;
    return !value || !algebra_.equal(value, truth().determinant);
  }

  [[nodiscard]] bool needs_reordering(const WorkingState& state) const {
    return problem_.operation.ends_in_label_order && !has_y_row(state.student_table.dictionary()) &&
           !state.reordered;
  }

  /// The context of an answer, with what the student's own table says.
  [[nodiscard]] AnswerContext own_context() {
    if ((marking.wrong > 0 && has_tables_) || algebra_.is_rounded()) {
      const AnyDictionary& table = dictionary();
      Rows open;
      for (std::size_t i = 0; i < table.rows().size(); ++i) {
        if (table.rows()[i].is_y()) open.emplace_back();
        for (std::size_t j = 0; j < table.columns().size(); ++j) {
          if (table.is_open({i, j})) open.back().push_back(table.cells()(i, j));
        }
      }
      own_ = {rows_of(state_.student_table.sheet_in(Notation::gauss_jordan).cells)};
      if (truth().determinant)
        own_->determinant = problem_.numbers.multiply(table.d(), determinant_of(algebra_, open));
    }
    return answer_context();
  }

  void add_table(Interpretation best) {
    if (best.rearranged) notes.add("places", say::TableRearranged{.table = table_number()});
    const std::size_t slips = slips_in(best.marked);
    for_each_mark(best.marked, [&](const Mark& mark, auto /*row*/, auto /*column*/) {
      if (mark.verdict == Verdict::follows) best.marked.verdict = Verdict::follows;
    });
    record(std::move(best.marked), slips);
    state_ = std::move(best.after);
    has_tables_ = true;
    marking.complete = legal_pivots(dictionary()).empty() && !needs_reordering(state_);
  }

  /// A square matrix without labels is the next table, or else the inverse as a final answer.
  void add_table_or_inverse(const Item& item) {
    std::optional<Interpretation> table;
    std::optional<Error> refusal;
    try {
      if (!item.has_factor()) table = choose({problem_, item.matrices[0]});
    } catch (const Error& error) {
      refusal = error;
    }
    const bool is_last = table && legal_pivots(table->after.student_table.dictionary()).empty();
    if (table && (is_last || (slips_in(table->marked) == 0 && !item.is_named_inverse)) &&
        (slips_in(table->marked) == 0 || table->marked.stage == Stage::reordering))
      return add_table(std::move(*table));
    const bool is_tied = refusal && is_tie(*refusal);
    if (is_tied && item.has_successor) throw Error(*refusal);
    std::optional<MarkedAnswer> answer;
    try {
      answer = mark_inverse(own_context(), item);
    } catch (const Error&) {
      if (!table) throw;
    }
    if (answer && (!table || (item.is_named_inverse && !is_last) ||
                   answer->slips < slips_in(table->marked))) {
      marking.choices.clear();
      return record(std::move(*answer));
    }
    if (table) return add_table(std::move(*table));
    throw refusal.value_or(Error("shape", say::StepUnclear{.table = table_number()}));
  }

  /// The places that the student may have pivoted on.
  [[nodiscard]] std::vector<Position> candidate_pivots() const {
    const AnyDictionary& student_table = dictionary();
    const auto is_legal = [&](Position at) {
      return student_table.is_legal(at) ||
             (state_.truth && state_.truth->dictionary().is_legal(at));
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
          !needs_reordering(all.back().after) || marking.notation == Notation::gauss_jordan)
        continue;
      // Without labels, the last table may be the inverse itself.
      ParsedAttempt sorted = parsed;
      sorted.rows = label_texts(numbered_labels('x', parsed.cells.rows()));
      sorted.columns = label_texts(numbered_labels('y', parsed.cells.rows()));
      consider(sorted, Stage::pivot, pivot);
      MarkedTable& marked = all.back().marked;
      marked.rows = marked.columns = std::vector<Mark>(parsed.cells.rows());
    }
    if (problem_.operation.ends_in_label_order && !has_y_row(dictionary()))
      consider(parsed, Stage::reordering);
    if (!problem_.operation.has_b && legal_pivots(dictionary()).empty())
      consider(parsed, Stage::conclusion);
    if (!all.empty()) return all;

    if (pivots.empty() && !needs_reordering(state_))
      throw Error("extra-table", say::ExtraTable{.table = table_number()});
    const std::size_t order_drop = state_.student_table.shrinks() ? 1 : 0;
    const Sheet last = state_.student_table.sheet();
    throw Error("shape",
                wrong_size({parsed.cells.rows(), parsed.cells.columns()},
                           {last.rows.size() - order_drop, last.columns.size() - order_drop}));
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
  [[nodiscard]] Interpretation choose(const ParsedAttempt& parsed) {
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
    if (fit.is_flawless)
      throw Error("pivot-unclear", say::RightForSeveralPivots{.table = table_number()});
    throw Error("pivot-unclear", fit.is_convincing
                                     ? Message(say::SeveralPivotsFit{.table = table_number()})
                                     : say::NoPivotFits{.table = table_number()});
  }

  const Submission& submission_;
  WorkingState state_;
  bool has_tables_ = false;
};

}  // namespace

std::unique_ptr<Marker> exchange_marker(const Problem& problem, const Submission& submission,
                                        Notation notation) {
  return std::make_unique<ExchangeMarker>(problem, submission, notation);
}

}  // namespace pivotwise
