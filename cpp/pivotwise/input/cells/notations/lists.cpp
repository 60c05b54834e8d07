#include "pivotwise/input/cells/notations/lists.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// Whether `piece` is several plain numbers, as MATLAB allows between two commas: true for "1 2",
/// false for "1 + 2".
bool is_several_numbers(std::string_view piece) {
  if (piece.find_first_of(" \t\n") == std::string_view::npos) return false;
  while (!piece.empty()) {
    if (!is_plain(take_spaced_entry(piece))) return false;
  }
  return true;
}

/// Calls `put` with each entry of a row.
template <class Put>
void for_each_entry(std::string_view row, Put put) {
  const bool may_be_complex = contains(row, 'j');
  const auto put_spaced = [&](std::string_view rest) {
    while (!(rest = trim(rest)).empty()) {
      const char* start = rest.data();
      std::string_view entry = take_spaced_entry(rest);
      // NumPy pads a complex number inside: 1. +2.j
      std::string_view ahead = rest;
      const std::string_view next = may_be_complex && !entry.ends_with('j') &&
                                            (rest.starts_with('+') || rest.starts_with('-'))
                                        ? take_spaced_entry(ahead)
                                        : "";
      if (next.ends_with('j') && contains(next, '.') && contains(entry, '.')) {
        entry = {start, static_cast<std::size_t>(next.data() + next.size() - start)};
        rest = ahead;
      }
      put(unquoted(entry));
    }
  };
  if (!has_outside(row, ",")) return put_spaced(row);
  while (!(row = trim(row)).empty()) {
    const std::string_view piece = trim(take_piece(row, ","));
    if (is_several_numbers(piece)) {
      put_spaced(piece);
    } else {
      put(unquoted(piece));
    }
  }
}

void add_row(TextMatrix& cells, std::string_view row) {
  start_row(cells);
  for_each_entry(row, [&](std::string_view entry) { put_cell(cells, entry); });
}

TextMatrix read_rows(std::string_view inside, std::string_view row_ends) {
  TextMatrix cells;
  for (const std::string_view row : split_outside(inside, row_ends)) add_row(cells, row);
  return cells;
}

TextMatrix read_nested(std::string_view inside, Notes& notes) {
  TextMatrix cells;
  bool by_column = false;
  while (!(inside = trim(inside)).empty()) {
    if (nesting_of(inside[0]) <= 0) {
      const std::string_view stray = take_piece(inside, ",\n");
      if (contains(stray, "...")) {
        throw Error("elided", say::RowsElided{});
      }
      throw Error("syntax", say::RowWithoutBracket{.text = excerpt(stray), .row = cells.rows() + 1},
                  cells.rows());
    }
    const std::string_view row = trim(take_group(inside));
    const std::string_view gap =
        take_while(inside, [](char c) { return is_space(c) || c == ',' || c == ';'; });
    if (is_nested(row)) {
      if (cells.rows() == 0 && inside.empty()) return read_nested(row, notes);
      throw Error("unsupported", say::ListsThreeDeep{});
    }
    // [[1;2] [3;4]] in MATLAB and [[1,2] [3,4]] in Julia put columns side by side. [[1,2], [3,4]]
    // and NumPy's [[1 2] [3 4]] list rows.
    const bool is_column = has_outside(row, ";");
    by_column = by_column || is_column ||
                (!gap.empty() && gap.find_first_not_of(' ') == std::string_view::npos &&
                 !inside.empty() && has_outside(row, ","));
    if (is_column) {
      stack_below(cells, transposed(read_rows(row, ";")));
    } else {
      add_row(cells, row);
    }
  }
  if (!by_column) return cells;
  note_by_column(notes);
  return transposed(cells);
}

}  // namespace

void note_by_column(Notes& notes) { notes.add("by-column", say::ListedByColumn{}); }

bool is_nested(std::string_view inside) {
  inside = trim(inside);
  if (inside.empty() || nesting_of(inside[0]) <= 0) return false;
  return inside[0] != '(' || has_outside(take_group(inside), ",");
}

TextMatrix read_list(std::string_view inside, Notes& notes) {
  if (is_nested(inside)) return read_nested(inside, notes);
  // Julia ends a column with two semicolons: [1;2;;3;4] has the rows 1 3 and 2 4.
  if (contains(inside, ";;") && !trim(inside).ends_with(";;")) {
    note_by_column(notes);
    return transposed(
        read_rows(replaced(replaced(replaced(inside, "\n", " "), ";;", "\n"), ";", ","), "\n"));
  }
  // Three dots at the end of a line are MATLAB's continuation, where semicolons end the rows.
  if (contains(inside, "...\n") && contains(inside, ';'))
    return read_rows(replaced(inside, "...\n", " "), ";\n");
  return read_rows(inside, ";\n");
}

TextMatrix read_flat(std::string_view inside) {
  TextMatrix list;
  list.add_row();
  const auto put = [&](std::string_view entry) {
    check_size(list.columns() / limits::columns, 0);
    list.add_cell(entry);
  };
  for_each_entry(inside, [&](std::string_view entry) {
    std::string_view rest = entry;
    const auto first = to_count(trim(take_until(rest, ':')));
    const auto last = to_count(trim(rest));
    if (!first || !last || *last < *first) return put(entry);
    check_size((*last - *first) / limits::columns, 0);
    for (std::size_t k = *first; k <= *last; ++k) put(std::to_string(k));
  });
  return list;
}

TextMatrix read_angled(std::string_view inside, Notes& notes) {
  std::string text(inside);
  std::replace(text.begin(), text.end(), '<', '[');
  std::replace(text.begin(), text.end(), '>', ']');
  if (has_outside(text, ";")) return read_rows(text, ";");
  const bool by_column = has_outside(text, "|");
  TextMatrix cells;
  for (std::string_view line : split_outside(text, by_column ? "|" : ",")) {
    if (line.starts_with('[')) line = take_group(line);
    add_row(cells, replaced(line, "|", ","));
  }
  if (!by_column) return cells;
  note_by_column(notes);
  return transposed(cells);
}

}  // namespace pivotwise
