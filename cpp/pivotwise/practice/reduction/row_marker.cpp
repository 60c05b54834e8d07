#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/practice/reduction/markers.hpp"
#include "pivotwise/practice/reduction/mover.hpp"
#include "pivotwise/practice/reduction/note_checker.hpp"
#include "pivotwise/practice/reduction/row_step.hpp"

namespace pivotwise {
namespace {

/// The state of a reduction of matrices of one width.
struct Track {
  Track(const Algebra& algebra, const Rows& start)
      : rows(start), space(algebra, start), right_rows(start), right_space(space) {}

  /// The student's latest matrix.
  Rows rows;
  RowSpace space;
  /// A matrix with the right row space: that one without its slips, or else the last right one.
  Rows right_rows;
  RowSpace right_space;
  /// Whether `right_rows` has come through the same operations as `rows`.
  bool is_in_step = true;
  NoteChecker notes;
};

std::size_t zeros_in(const Algebra& algebra, const Rows& rows) {
  std::size_t count = 0;
  for (const Row& row : rows) {
    for (const AnyValue& entry : row) count += algebra.is_zero(entry) ? 1 : 0;
  }
  return count;
}

/// Wrong rows that come from skipped steps count as one slip, since one may have caused them all.
std::size_t slips_among(const std::vector<RowVerdict>& verdicts) {
  std::size_t seen = 0;
  bool has_hidden = false;
  for (const RowVerdict& row : verdicts) {
    if (row.verdict != Verdict::wrong) continue;
    if (!row.explanation || row.explanation->combination.empty()) {
      has_hidden = true;
    } else {
      seen += row.explanation->slips.empty() ? row.explanation->misses.size() : 1;
    }
  }
  return std::max<std::size_t>(seen, has_hidden ? 1 : 0);
}

/// `rows`, and after them the old rows that a short scheme no longer copies: those whose leading
/// entry is left of all the others.
Rows with_finished_rows(const Algebra& algebra, Rows rows, const Rows& before) {
  std::size_t first = rows[0].size();
  for (const Row& row : rows) first = std::min(first, algebra.lead(row));
  for (const Row& old : before) {
    const auto leads_here = [&](const Row& row) { return algebra.lead(row) == algebra.lead(old); };
    if (rows.size() < before.size() && algebra.lead(old) < first &&
        std::none_of(rows.begin(), rows.end(), leads_here))
      rows.push_back(old);
  }
  return rows;
}

/// Whether the step has only put the columns in another order.
bool has_same_columns(const Algebra& algebra, const StepRows& step) {
  const Rows before = transposed(step.before);
  const Rows after = transposed(step.after);
  const auto is_same = [&](const Row& a, const Row& b) { return algebra.equal(a, b); };
  return !algebra.is_rounded() &&
         std::is_permutation(before.begin(), before.end(), after.begin(), after.end(), is_same);
}

class RowMarker final : public Marker {
 public:
  explicit RowMarker(const Problem& problem)
      : Marker(problem, Notation::gauss_jordan),
        unknowns_(problem.operation.unknowns(problem.entries.columns())),
        whole_(algebra_, truth().rows) {}

  void add(const Item& item) override {
    if (item.statement) return add_statement(answer_context(), item);
    const TextMatrix& cells = item.matrices[0].cells;
    const std::size_t width = truth().rows[0].size();
    if (cells.rows() > 0 && cells.rows() <= truth().rows.size() && cells.columns() == width)
      return add_step(item, whole_);
    const bool is_of_a = cells.rows() == truth().rows.size() && cells.columns() == unknowns_;
    if (is_of_a && !of_a_) of_a_.emplace(algebra_, left_part(truth().rows, unknowns_));
    const bool is_copy =
        is_of_a && !item.is_named_inverse && !item.has_factor() &&
        algebra_.equal(WrittenMatrix(problem_, cells, table_number()).rows, of_a_->rows);
    if (is_of_a && !is_copy && !item.is_last) {
      if (auto auxiliary = mark_auxiliary(answer_context(), item))
        return record(std::move(*auxiliary), 0);
    }
    std::optional<MarkedAnswer> answer = mark_inverse(answer_context(), item);
    if (answer && (!is_copy || answer->slips == 0) &&
        (answer->slips == 0 || item.is_named_inverse || item.has_factor() || !is_step_of_a(item)))
      return record(std::move(*answer));
    if (is_of_a && (is_copy || is_homogeneous() || is_step_of_a(item)))
      return add_step(item, *of_a_);
    throw Error("shape", say::WrongTableSize{.table = table_number(),
                                             .rows = cells.rows(),
                                             .columns = cells.columns(),
                                             .height = truth().rows.size(),
                                             .width = width});
  }

 private:
  [[nodiscard]] bool is_homogeneous() {
    return problem_.operation.has_b && algebra_.is_zero(transposed(truth().rows).back());
  }

  /// Whether a matrix without its right side is rightly reduced from A, as for finding the rank.
  [[nodiscard]] bool is_step_of_a(const Item& item) {
    const Rows rows = WrittenMatrix(problem_, item.matrices[0].cells, table_number()).rows;
    const Track& track = of_a_.value();
    const RowSpace space(algebra_, rows);
    std::size_t budget = step_budget;
    const std::vector<RowVerdict> verdicts =
        judge_row_step(algebra_, {{track.rows, rows}, track.space, space}, {}, budget);
    const auto is_right = [](const RowVerdict& row) { return row.verdict == Verdict::right; };
    return zeros_in(algebra_, rows) > zeros_in(algebra_, left_part(truth().rows, unknowns_)) &&
           std::all_of(verdicts.begin(), verdicts.end(), is_right);
  }

  [[nodiscard]] Clues clues_for(const Item& item, const Track& track,
                                const WrittenMatrix& written) const {
    const std::vector<RowNote> noted = track.notes.notes_for(item);
    return {unknowns_, operations_in(problem_, noted, track.rows.size(), false),
            [this, &written](Position at, const AnyValue& meant) {
              return is_rounded(problem_.numbers, written.cells[at], meant);
            }};
  }

  /// Throws if no row can be explained and no zero has been made: this may be no row reduction.
  void require_sense(const StepRows& step, const std::vector<RowVerdict>& verdicts) const {
    const auto is_strange = [](const RowVerdict& row) {
      return row.verdict == Verdict::wrong &&
             (!row.explanation || row.explanation->combination.empty());
    };
    if (verdicts.size() > 1 && std::all_of(verdicts.begin(), verdicts.end(), is_strange) &&
        zeros_in(algebra_, step.after) <= zeros_in(algebra_, step.before))
      throw Error("step-unclear", say::StepUnclear{.table = table_number()});
  }

  void add_step(const Item& item, Track& track) {
    const WrittenMatrix written(problem_, item.matrices[0].cells, table_number());
    const Rows rows = with_finished_rows(algebra_, written.rows, track.rows);
    RowSpace space(algebra_, rows);
    const bool is_right =
        algebra_.is_rounded() ? marking.wrong == 0 : space.equals(track.right_space);
    // A student who has seen their slip goes on from the right numbers.
    if (is_right && !algebra_.is_rounded() && !space.equals(track.space)) {
      track.rows = track.right_rows;
      track.space = track.right_space;
    }
    const StepRows step{track.rows, rows};
    if (!space.equals(track.space) && has_same_columns(algebra_, step))
      throw Error("step-unclear", say::ColumnsSwapped{.table = table_number()});
    std::size_t budget = std::min(step_budget, budget_);
    budget_ -= budget;
    const std::vector<RowVerdict> verdicts = judge_row_step(
        algebra_, {step, track.space, space}, clues_for(item, track, written), budget);
    budget_ += budget;
    require_sense(step, verdicts);

    MarkedTable marked = right_step(problem_, track.rows, written);
    if (!is_right) marked.verdict = Verdict::follows;
    add_verdicts(marked, algebra_, {verdicts.begin(), verdicts.begin() + std::ssize(written.rows)});
    std::size_t slips = slips_among(verdicts);
    if (slips == 0 && !algebra_.is_rounded() && !space.equals(track.space)) {
      marked.remarks.emplace_back(say::RowMissing{});
      slips = 1;
    }
    track.notes.check(problem_, algebra_, item, step, marked);
    follow_right_rows(track, rows, verdicts, is_right && slips == 0, marked);
    track.rows = rows;
    track.space = std::move(space);
    if (&track == &whole_ && marking.wrong + slips == 0 && marked.verdict == Verdict::right &&
        !algebra_.is_rounded())
      marking.resumption = {marking.tables.size(), move_to(problem_, {algebra_.one, track.rows})};
    record(std::move(marked), slips);
    conclude(track);
  }

  /// Does the student's operations to the right numbers, and marks the cells that then differ.
  void follow_right_rows(Track& track, const Rows& rows, const std::vector<RowVerdict>& verdicts,
                         bool is_right, MarkedTable& marked) const {
    std::optional<Rows> right;
    if (is_right) {
      right = rows;
    } else if (track.is_in_step) {
      right = repeated(algebra_, track.right_rows, verdicts);
    }
    track.is_in_step = right && (is_right || RowSpace(algebra_, *right).equals(track.right_space));
    if (!right || !track.is_in_step) return;
    track.right_rows = std::move(*right);
    for (std::size_t i = 0; i < marked.cells.size() && !is_right; ++i) {
      for (std::size_t j = 0; j < rows[i].size(); ++j) {
        Verdict& verdict = marked.cells[i][j].verdict;
        if (verdict == Verdict::right && !algebra_.equal(rows[i][j], track.right_rows[i][j]))
          verdict = Verdict::follows;
      }
    }
  }

  /// Notes what the student's own matrix says, and whether the result can be read off it.
  void conclude(const Track& track) {
    Rows rows = track.rows;
    rows.resize(truth().rows.size(), Row(rows[0].size(), problem_.numbers.zero()));
    const bool is_inverse = problem_.operation.ends_in_label_order;
    if (marking.wrong > 0 || algebra_.is_rounded()) {
      own_ = {rows, is_inverse ? determinant_of(algebra_, left_part(rows, unknowns_)) : nullptr};
      for (Row& row : own_->rows) row.resize(truth().rows[0].size(), problem_.numbers.zero());
    }
    Rows echelon = track.space.basis();
    echelon.resize(rows.size(), Row(rows[0].size(), problem_.numbers.zero()));
    const auto is_impossible = [&](const Row& row) {
      return algebra_.lead(row) >= unknowns_ && (is_inverse || !algebra_.is_zero(row));
    };
    const bool is_read_off =
        problem_.operation.has_b
            ? settled_sheet(problem_, algebra_, {algebra_.one, rows})
                  .legal_places(problem_.numbers)
                  .empty()
            : algebra_.equal(rows, echelon) && (!is_inverse || &track == &whole_);
    const auto is_answer = [](const MarkedTable& table) { return table.stage == Stage::answer; };
    marking.complete &= std::any_of(marking.tables.begin(), marking.tables.end(), is_answer);
    marking.complete |= is_read_off || std::any_of(rows.begin(), rows.end(), is_impossible);
  }

  std::size_t unknowns_;
  Track whole_;
  /// A may also be reduced without its right side.
  std::optional<Track> of_a_;
  std::size_t budget_ = working_budget;
};

}  // namespace

std::unique_ptr<Marker> row_marker(const Problem& problem) {
  return std::make_unique<RowMarker>(problem);
}

}  // namespace pivotwise
