#include <algorithm>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/notations/calls.hpp"
#include "pivotwise/input/cells/notations/lists.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

constexpr auto npos = std::string_view::npos;

/// Drops comments at the ends of lines, as in "1 2 % first". The sign in "25%" is a percentage, and
/// stays.
std::string without_trailing_comments(std::string_view text) {
  std::string code;
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    for (const std::string_view mark : {" #", " % ", ";%", " (*", " /*"}) {
      const std::size_t at = line.find(mark);
      if (at != npos && (mark != " #" || !contains(line.substr(at), '!')))
        line = line.substr(0, at + 1);
    }
    code += trim(line);
    code += code.ends_with('=') || code.ends_with("<-") ? ' ' : '\n';
  }
  // Maple's angle brackets may span lines.
  if (contains(code, "<<") || contains(code, "= <"))
    std::replace(code.begin(), code.end(), '\n', ' ');
  return code;
}

/// The right-hand side of an assignment, or the whole statement.
std::string_view right_hand_side(std::string_view statement) {
  if (const std::size_t arrow = statement.substr(0, 80).find("<-");
      arrow != npos && arrow > 0 && statement.substr(0, arrow).find_first_of("<=") == npos) {
    statement.remove_prefix(arrow + 2);
  } else if (has_outside(statement, "=")) {
    take_piece(statement, "=");
  } else if (std::string_view rest = statement;
             !take_name(rest).empty() && take(rest = trim(rest), ":")) {
    statement = rest;
  }
  while (!statement.empty() && contains(",:;$ \n", statement.back())) statement.remove_suffix(1);
  return statement;
}

/// Whether a line is a table's row that merely has brackets in it, as "(1+2) 3" is. "2*[1 2; 3 4]"
/// is code.
bool is_table_row(std::string_view line) {
  if (line.starts_with('[') || line.starts_with("matrix") || contains(line, "[[") ||
      (contains(line, '[') && contains(line, ';')))
    return false;
  return has_outside(line, ",\t") || (has_outside(line, " ") && !has_outside(line, "*/"));
}

/// Whether a line is rows without their outer brackets: [1, 2], [3, 4].
bool is_bare_row_list(std::string_view line) {
  if (!is_nested(line) || contains(line, ';') || line.starts_with("[[")) return false;
  const char bracket = line[0];
  const bool has_entries = has_outside(take_group(line), ", ");
  take_while(line, [](char c) { return c == ',' || is_space(c); });
  return has_entries && line.starts_with(bracket);
}

}  // namespace

std::optional<Draft> read_code(std::string_view text, Notes& notes) {
  if (text.find_first_of("([{<") == npos) return {};
  const std::string code = without_trailing_comments(text);
  const std::string_view whole = trim(right_hand_side(code));
  const bool is_angled = whole.starts_with('<') && whole.ends_with('>');
  std::optional<TextMatrix> found;
  Notes found_notes;
  std::string_view found_in;
  std::string_view skipped_statement;
  // A matrix wins over a vector, so "A = [1 2; 3 4]\nb = [5; 6]" gives A. Two matrices are refused.
  const auto is_matrix = [](const TextMatrix& cells) {
    return cells.rows() > 1 && cells.columns() > 1;
  };
  for (const std::string_view statement : is_angled ? Pieces{code} : split_outside(code, ";\n")) {
    const std::string_view value = trim(right_hand_side(statement));
    Notes statement_notes = notes;
    std::optional<TextMatrix> cells =
        is_bare_row_list(value) ? read_list(value, statement_notes)
        : value.size() == statement.size() && !is_angled && is_table_row(value)
            ? std::optional<TextMatrix>()
            : read_expression(value, statement_notes);
    if (cells && found && is_matrix(*cells) == is_matrix(*found)) {
      if (!is_matrix(*cells) && cells->rows() == 1 && value.size() == statement.size()) {
        stack_below(*found, *cells);
        continue;
      }
      refuse_several_matrices();
    }
    if (cells && (!found || is_matrix(*cells))) {
      found = std::move(cells);
      found_notes = statement_notes;
      found_in = statement;
    } else if (!statement.starts_with("import ") && !statement.starts_with("from ")) {
      skipped_statement = statement;
    }
  }
  if (!found) return {};
  notes = found_notes;
  if (!skipped_statement.empty()) {
    notes.add("statements", say::StatementsNotRun{.text = excerpt(skipped_statement)});
  }
  return Draft{.evidence = say::SeenCode{.text = excerpt(found_in)},
               .cells = std::move(*found),
               .separators = CellOrigin::typed};
}

}  // namespace pivotwise
