#include "pivotwise/practice/reduction/row_verdicts.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"

namespace pivotwise {

WrittenMatrix::WrittenMatrix(const Problem& problem, const TextMatrix& text, std::size_t table)
    : cells(text.rows(), text.columns()), rows(text.rows()) {
  for (std::size_t i = 0; i < text.rows(); ++i) {
    for (std::size_t j = 0; j < text.columns(); ++j) {
      const WrittenValue& cell = cells(i, j) = read_value(problem, text(i, j));
      rows[i].push_back(cell.value);
      if (cell.value) continue;
      const Message cause = cell.mark.cause             ? *cell.mark.cause
                            : cell.mark.written.empty() ? Message(say::EmptyCell{})
                                                        : say::NumberOfOtherKind{};
      throw Error("syntax",
                  say::UnreadableTable{.table = table,
                                       .cause = Error("syntax", cause).at({i, j}).message()},
                  i, j);
    }
  }
}

Sheet sheet_of_rows(const Problem& problem, const Rows& rows, AnyValue d) {
  const std::size_t width = rows.empty() ? 0 : rows[0].size();
  const std::size_t unknowns = problem.operation.unknowns(problem.entries.columns());
  Sheet sheet{Notation::gauss_jordan, numbered_labels('y', rows.size()),
              numbered_labels('x', width), matrix_of(rows), std::move(d)};
  for (std::size_t j = unknowns; j < width; ++j)
    sheet.columns[j] = {problem.operation.has_b ? 'b' : 'y', j - unknowns};
  return sheet;
}

MarkedTable right_step(const Problem& problem, const Rows& before, const WrittenMatrix& written) {
  const Writer write{problem.numbers};
  const AnyValue one = problem.numbers.one();
  MarkedTable marked{Stage::reduction, sheet_of_rows(problem, before, one).written(write),
                     sheet_of_rows(problem, written.rows, one).written(write)};
  marked.rows.resize(written.cells.rows());
  marked.columns.resize(written.cells.columns());
  for (std::size_t i = 0; i < written.cells.rows(); ++i) {
    std::vector<Mark>& marks = marked.cells.emplace_back();
    for (std::size_t j = 0; j < written.cells.columns(); ++j)
      marks.push_back({Verdict::right, written.cells(i, j).mark.written});
  }
  return marked;
}

void add_verdicts(MarkedTable& marked, const Algebra& algebra,
                  const std::vector<RowVerdict>& verdicts) {
  const TextMatrix written = marked.expected.cells;
  Matrix<std::string> meant(written.rows(), written.columns());
  for (std::size_t k = 0; k < verdicts.size(); ++k) {
    const RowVerdict& row = verdicts[k];
    (marked.by_columns ? marked.columns : marked.rows)[k] = {.verdict = row.verdict,
                                                             .slips = row.slips};
    if (row.verdict == Verdict::wrong ||
        (row.verdict == Verdict::unclear && marked.verdict != Verdict::wrong))
      marked.verdict = row.verdict;
    if (!row.explanation) continue;
    const Explanation& found = *row.explanation;
    for (const std::size_t miss : found.misses) {
      const Position at = marked.by_columns ? Position{miss, k} : Position{k, miss};
      marked.cells[at.row][at.column].verdict = row.verdict;
      marked.cells[at.row][at.column].slips = found.slips;
      meant[at] = algebra.numbers.text(found.meant[miss]);
    }
    const Combination& terms = found.combination;
    const bool is_kept = terms.size() == 1 && terms[0].row == k && algebra.is_one(terms[0].factor);
    if (!terms.empty() && (!is_kept || !found.misses.empty()))
      marked.expected.operations.push_back(written_operation(algebra, k, terms));
  }
  marked.expected.cells = TextMatrix::of(written.rows(), written.columns(), [&](Position at) {
    return meant[at].empty() ? written[at] : std::string_view(meant[at]);
  });
}

std::optional<Rows> repeated(const Algebra& algebra, const Rows& before,
                             const std::vector<RowVerdict>& verdicts, Rows after) {
  after.resize(verdicts.size());
  const auto is_ready = [&](const Multiple& one) { return !one.is_new || !after[one.row].empty(); };
  for (bool has_made = true; std::exchange(has_made, false);) {
    for (std::size_t i = 0; i < verdicts.size(); ++i) {
      const std::optional<Explanation>& found = verdicts[i].explanation;
      if (!after[i].empty()) continue;
      if (!found || found->combination.empty()) return std::nullopt;
      if (!std::all_of(found->combination.begin(), found->combination.end(), is_ready)) continue;
      after[i] = combined(algebra, {before, after}, found->combination);
      has_made = true;
    }
  }
  return after;
}

}  // namespace pivotwise
