#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/method/dictionary.hpp"
#include "pivotwise/numbers/integer.hpp"

namespace pivotwise {

/// All legal pivots, row by row.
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
  if (column.letter == 'b') return Error("pivot-outside", say::PivotInB{});
  if (!row.is_y()) {
    return Error("pivot-row-used", say::PivotRowUsed{.label = row.text()});
  }
  if (!column.is_x()) {
    return Error("pivot-column-used", say::PivotColumnUsed{.label = column.text()});
  }
  if constexpr (requires { table.numbers().modulus(); }) {
    if (!table.numbers().is_zero(table.cells()[at])) {
      const std::string modulus = to_text(table.numbers().modulus());
      return Error(
          "pivot-not-unit",
          say::PivotNotUnit{.value = table.numbers().text(table.cells()[at]), .modulus = modulus});
    }
  }
  return Error("pivot-zero", say::PivotZero{});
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
  const auto refusal = [&](const char* code, const Message& reason) {
    return Error(code,
                 say::IllegalPivot{.number = table.pivots().size() + 1,
                                   .row = original.row + 1,
                                   .column = original.column + 1,
                                   .reason = reason},
                 original.row, original.column);
  };
  for (const Position used : table.pivots()) {
    if (used.row == original.row) throw refusal("pivot-row-used", say::RowUsed{});
    if (used.column == original.column) {
      throw refusal("pivot-column-used", say::ColumnUsed{});
    }
  }
  const Position at = place_of(table, original);
  if (at.row == table.rows().size() || at.column == table.columns().size()) {
    throw refusal("pivot-outside", table.columns().size() == original.column + 1 &&
                                           table.columns().back().letter == 'b'
                                       ? Message(say::InColumnOfB{})
                                       : say::OutsideTable{});
  }
  if (const auto error = objection(table, at)) throw refusal(error->code(), error->message());
  return at;
}

}  // namespace pivotwise
