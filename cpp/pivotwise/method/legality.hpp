#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/method/dictionary.hpp"
#include "pivotwise/numbers/integer.hpp"

namespace pivotwise {

/// Row by row.
template <NumberSystem S>
std::vector<Position> legal_pivots(const Dictionary<S>& table) {
  std::vector<Position> legal;
  for (std::size_t i = 0; i < table.rows().size(); ++i) {
    for (std::size_t j = 0; j < table.columns().size(); ++j) {
      if (table.is_legal({i, j})) legal.push_back({i, j});
    }
  }
  return legal;
}

/// Why the cell at `at` is not a legal pivot, or nothing if it is one.
template <NumberSystem S>
std::optional<Error> objection(const Dictionary<S>& table, Position at) {
  if (table.is_legal(at)) return std::nullopt;
  const Label row = table.rows()[at.row];
  const Label column = table.columns()[at.column];
  if (column.letter == 'b')
    return Error("pivot-outside", "It is in the column of b, which is never a pivot's column.");
  if (!row.is_y()) {
    return Error("pivot-row-used", "Its row is already used: it is labelled " + row.text() +
                                       " now, and a pivot needs a y row.");
  }
  if (!column.is_x()) {
    return Error("pivot-column-used", "Its column is already used: it is labelled " +
                                          column.text() + " now, and a pivot needs an x column.");
  }
  if constexpr (requires { table.numbers().modulus(); }) {
    if (!table.numbers().is_zero(table.cells()[at])) {
      const std::string modulus = to_text(table.numbers().modulus());
      return Error("pivot-not-unit",
                   table.numbers().text(table.cells()[at]) + " shares a factor with " + modulus +
                       ", so nothing can be divided by it modulo " + modulus + ".");
    }
  }
  return Error("pivot-zero", "The entry is zero, and the step divides by the pivot.");
}

/// Where the y row and the x column with these original indices meet; past the end if one is gone.
template <NumberSystem S>
Position place_of(const Dictionary<S>& table, Position original) {
  const auto find = [](const std::vector<Label>& labels, Label label) {
    return static_cast<std::size_t>(std::find(labels.begin(), labels.end(), label) -
                                    labels.begin());
  };
  return {find(table.rows(), {'y', original.row}), find(table.columns(), {'x', original.column})};
}

/// Where the pivot with this original row and column stands now. Throws unless it is legal.
template <NumberSystem S>
Position locate_pivot(const Dictionary<S>& table, Position original) {
  const auto refusal = [&](const char* code, const std::string& reason) {
    return Error(code,
                 "Pivot " + std::to_string(table.pivots().size() + 1) + " (" +
                     place_name(original) + ") is not legal. " + reason,
                 original.row, original.column);
  };
  for (const Position used : table.pivots()) {
    if (used.row == original.row) throw refusal("pivot-row-used", "Its row is already used.");
    if (used.column == original.column) {
      throw refusal("pivot-column-used", "Its column is already used.");
    }
  }
  const Position at = place_of(table, original);
  if (at.row == table.rows().size() || at.column == table.columns().size()) {
    throw refusal("pivot-outside", table.columns().size() == original.column + 1 &&
                                           table.columns().back().letter == 'b'
                                       ? "It is in the column of b."
                                       : "It is outside the table.");
  }
  if (const auto error = objection(table, at)) throw refusal(error->code(), error->what());
  return at;
}

}  // namespace pivotwise
