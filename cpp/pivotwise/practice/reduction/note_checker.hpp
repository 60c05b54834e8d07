#pragma once

#include <vector>

#include "pivotwise/core/say.hpp"
#include "pivotwise/practice/paper/paper.hpp"
#include "pivotwise/practice/reduction/noted.hpp"

namespace pivotwise {

/// Decides which step each note is for. A note between two matrices may be for the step to the
/// first of them too, and a note beside a row may be for the next step.
class NoteChecker {
 public:
  /// The notes that may describe the step to `item`, with those beside its own rows.
  [[nodiscard]] std::vector<RowNote> notes_for(const Item& item) const {
    std::vector<RowNote> notes = notes_before(item);
    notes.insert(notes.end(), item.side_notes.begin(), item.side_notes.end());
    return notes;
  }

  /// Gives a right step a remark for each note that describes no step near it.
  void check(const Problem& problem, const Algebra& algebra, const Item& item, const StepRows& step,
             MarkedTable& marked) {
    const auto unmatched = [&](const std::vector<RowNote>& notes, const StepRows& rows) {
      return notes.empty() ? notes : unmatched_notes(problem, algebra, notes, rows);
    };
    std::vector<RowNote> notes = unmatched(notes_before(item), step);
    waiting_ = unmatched(item.side_notes, step);
    if (algebra.equal(step.before, step.after)) {
      waiting_.insert(waiting_.begin(), notes.begin(), notes.end());
      return;
    }
    if (!earlier_.empty()) notes = unmatched(notes, {earlier_, step.before});
    earlier_ = step.before;
    if (marked.verdict == Verdict::wrong || marked.verdict == Verdict::unclear)
      return waiting_.clear();
    for (const RowNote& note : notes)
      marked.remarks.emplace_back(say::NoteDiffers{.note = excerpt(note.text)});
  }

 private:
  [[nodiscard]] std::vector<RowNote> notes_before(const Item& item) const {
    std::vector<RowNote> notes = waiting_;
    notes.insert(notes.end(), item.notes.begin(), item.notes.end());
    return notes;
  }

  std::vector<RowNote> waiting_;
  Rows earlier_;
};

}  // namespace pivotwise
