#pragma once

#include "from_js.hpp"
#include "pivotwise/practice/names.hpp"
#include "to_js.hpp"

// Exercises and marking, to and from JavaScript.
namespace pivotwise {

inline Exercise exercise_from(const val& seed, const val& options) {
  return {options["order"].as<std::size_t>(), bytes_from(seed),
          static_cast<Level>(options["level"].as<int>()), operation_from(options)};
}

/// Its rows are the row labels, the column labels, d, and then the rows of cells.
inline Attempt attempt_from(const val& rows) {
  const TextMatrix all = cells_from(rows);
  Attempt attempt{.d = std::string(all(2, 0))};
  for (std::size_t k = 0; k < all.length(0); ++k) attempt.rows.emplace_back(all(0, k));
  for (std::size_t k = 0; k < all.length(1); ++k) attempt.columns.emplace_back(all(1, k));
  attempt.cells = cells_from(rows.call<val>("slice", 3));
  return attempt;
}

inline Submission submission_from(const val& options) {
  const Request request = request_from(options);
  Submission submission{request.operation,           request.numbers,    request.pivots, {},
                        options["carry"].as<bool>(), request.derivations};
  if (options["hasNotation"].as<bool>()) submission.notation = request.notation;
  submission.moves = request.moves;
  const val tables = options["tables"];
  if (!tables.isArray()) {
    submission.tables = bytes_from(tables);
    return submission;
  }
  std::vector<Attempt>& attempts = submission.tables.emplace<1>();
  for (const val& table : emscripten::vecFromJSArray<val>(tables))
    attempts.push_back(attempt_from(table));
  return submission;
}

inline val to_js(Slip slip) { return to_js(name_of(slip)); }

inline val to_js(const Mark& mark) {
  return record("verdict", name_of(mark.verdict), "written", mark.written, "slips", mark.slips,
                "message", mark.cause);
}

inline val to_js(const MarkedTable& table) {
  return record("stage", name_of(table.stage), "before", table.before, "expected", table.expected,
                "truth", table.truth, "rows", table.rows, "columns", table.columns, "cells",
                table.cells, "d", table.d, "choices", table.choices, "verdict",
                name_of(table.verdict), "byColumns", if_set(table.by_columns), "isAdded",
                if_set(table.is_added), "statement", if_any(table.statement), "remarks",
                table.remarks);
}

inline val to_js(const Finding& finding) {
  return record("table", finding.table + 1, "row", from_one(finding.row), "column",
                from_one(finding.column));
}

inline val to_js(const Resumption& resumption) {
  return record("table", resumption.table + 1, "move", resumption.move);
}

inline val to_js(const Marking& marking) {
  return record("tables", marking.tables, "firstWrong", marking.first_wrong, "wrong", marking.wrong,
                "complete", marking.complete, "refused", marking.refused, "choices",
                marking.choices, "notes", marking.note_messages, "notation",
                name_of(marking.notation), "resumption", marking.resumption);
}

}  // namespace pivotwise
