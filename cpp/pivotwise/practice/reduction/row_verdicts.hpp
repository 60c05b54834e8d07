#pragma once

#include <optional>
#include <vector>

#include "pivotwise/practice/judging.hpp"
#include "pivotwise/practice/reduction/explainer.hpp"

namespace pivotwise {

struct RowVerdict {
  Verdict verdict = Verdict::right;
  /// A wrong row has none if no entry can be singled out. A right one has none if it took too long
  /// to find. Its combination is empty if the entry is known and the operation is not.
  std::optional<Explanation> explanation;
  std::vector<Slip> slips;
};

/// A student's matrix with its values.
struct WrittenMatrix {
  /// Throws, naming `table`, unless each cell has a value.
  WrittenMatrix(const Problem& problem, const TextMatrix& text, std::size_t table);

  Matrix<WrittenValue> cells;
  Rows rows;
};

/// `rows` as Gauss-Jordan notation writes them, with y for each row's label.
Sheet sheet_of_rows(const Problem& problem, const Rows& rows, AnyValue d);

/// The record of a step whose rows are all right, without their operations.
MarkedTable right_step(const Problem& problem, const Rows& before, const WrittenMatrix& written);

/// Puts verdicts and operations into `marked`. With its `by_columns`, they are those of columns.
void add_verdicts(MarkedTable& marked, const Algebra& algebra,
                  const std::vector<RowVerdict>& verdicts);

/// The operations of `verdicts`, done to `before` without a slip. A row that `after` has already is
/// kept. There is nothing if the operation of another row is unknown.
std::optional<Rows> repeated(const Algebra& algebra, const Rows& before,
                             const std::vector<RowVerdict>& verdicts, Rows after = {});

}  // namespace pivotwise
