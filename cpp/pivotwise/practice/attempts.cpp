#include "pivotwise/practice/attempts.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/reader.hpp"
#include "pivotwise/input/syntax/literal.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/input/text/unicode.hpp"

namespace pivotwise {
namespace {

bool is_gap(char c) { return contains(" \t,;:", c); }

/// Takes a label from the front of `line`, if one stands there by itself.
std::optional<std::string> take_label(std::string_view& line) {
  std::string_view rest = line;
  take_while(rest, is_gap);
  auto label = label_in(take_while(rest, [](char c) { return !is_gap(c); }));
  take_while(rest, is_gap);
  if (label) line = rest;
  return label;
}

/// Drops the bars and the LaTeX that frame a table's row. A bar or & between cells becomes a tab.
std::string without_frame(std::string_view line) {
  std::string text(line);
  for (const std::string_view frame : {"\\hline", "\\[", "\\]", "$$", "|", "&", "│"}) {
    text = replaced(text, frame, "\t");
  }
  std::string cells;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view cell = trim(take_until(rest, '\t'));
    if (!cell.empty()) (cells += cells.empty() ? "" : "\t") += cell;
  }
  return cells;
}

/// Turns LaTeX's row ends into line ends, and the start and end of an environment into blank lines.
std::string with_latex_rows_as_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    if (take(text, "\\\\")) {
      take_while(text, is_space);
      lines += '\n';
    } else if (take(text, "\\begin{") || take(text, "\\end{")) {
      if (take_until(text, '}') == "array" && take(text, "{")) take_until(text, '}');
      lines += "\n\n";
    } else {
      lines += text.front();
      text.remove_prefix(1);
    }
  }
  return lines;
}

bool is_horizontal_rule(std::string_view line) {
  return line.size() > 1 && line.find_first_not_of("-+=_: \t") == std::string_view::npos;
}

/// Whether a line is prose: "Step 1" is, and the row "sqrt(4) 1" is not.
bool is_title(std::string_view line) {
  const std::string_view word = take_while(line, is_letter);
  return line.starts_with('#') || (word.size() > 3 && !line.starts_with('('));
}

/// The value at the end of "d = 2·5 = 10" or of "det A = 10".
std::optional<std::string_view> value_of_d(std::string_view line) {
  std::string_view rest = line;
  const std::string name = lowercase(take_while(rest, is_letter));
  if ((name != "d" && !name.starts_with("det")) || !contains(rest, '=')) return std::nullopt;
  return trim(line.substr(line.rfind('=') + 1));
}

/// The lines of one table.
struct TableText {
  Attempt attempt;
  std::string body;
  std::size_t body_lines = 0;
};

/// Splits `text` into lines. A semicolon also ends a line if a label with a colon follows, as in
/// "x1: 1 2; y2: 3 4". In "1 2; 3 4" it is left for `read_cells`.
std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    for (std::size_t at = line.find(';'); at != std::string_view::npos;
         at = line.find(';', at + 1)) {
      std::string_view rest = line.substr(at + 1);
      if (!take_label(rest) || rest.empty() || !contains(line.substr(at, 8), ':')) continue;
      lines.push_back(line.substr(0, at));
      line.remove_prefix(at + 1);
      at = 0;
    }
    lines.push_back(line);
  }
  return lines;
}

std::vector<TableText> split_into_tables(std::string_view text, bool has_b, Notes& notes) {
  std::vector<TableText> blocks;
  bool is_open = false;
  const auto table_text = [&](bool starts_new) -> TableText& {
    if (!std::exchange(is_open, true) || starts_new) blocks.emplace_back();
    return blocks.back();
  };
  // Whether the open table's d came after its rows, and so ends it.
  bool was_ended_by_d = false;
  for (const std::string_view written : lines_of(text)) {
    const std::string plain = without_frame(written);
    std::string_view line = plain;
    if (is_horizontal_rule(line) || (line.empty() && !trim(written).empty())) continue;
    const bool has_rows = is_open && blocks.back().body_lines > 0;
    if (const auto d = value_of_d(line)) {
      table_text(is_open && !blocks.back().attempt.d.empty()).attempt.d = *d;
      was_ended_by_d = has_rows && blocks.back().body_lines > 0;
      continue;
    }
    if (line.starts_with('A') && contains(line, '=')) {
      is_open = false;
      line = trim(line.substr(line.find('=') + 1));
    }
    if (line.empty() || is_title(line)) {
      if (!line.empty()) notes.add("titles", say::WordsPassedOver{.text = excerpt(line)});
      is_open = false;
      continue;
    }
    std::vector<std::string> labels;
    std::string_view rest = line;
    while (const auto label = take_label(rest)) labels.push_back(*label);
    // A line of labels alone names the columns: "y1 x2", or "x1 x2 b" in a system. In the row
    // "b 1", b is a parameter.
    const bool names_b = std::find(labels.begin(), labels.end(), "b") != labels.end();
    if (rest.empty() && (!names_b || (has_b && labels.front() != "b"))) {
      table_text(has_rows).attempt.columns = labels;
    } else {
      TableText& table = table_text(has_rows && was_ended_by_d);
      if (!labels.empty() && labels.front() != "b") table.attempt.rows.push_back(*take_label(line));
      (table.body += line) += '\n';
      ++table.body_lines;
    }
    was_ended_by_d = false;
  }
  return blocks;
}

}  // namespace

std::optional<std::string> label_in(std::string_view text) {
  std::string plain = lowercase(normalise(text));
  std::erase_if(plain, [](char c) { return contains("_{}$ ", c); });
  if (plain == "b") return plain;
  std::string_view rest = plain;
  if (!take(rest, "x") && !take(rest, "y")) return std::nullopt;
  std::string index = take_subscripts(rest);
  index += rest;
  return is_digits(index) ? std::optional(plain[0] + index) : std::nullopt;
}

Attempts read_attempts(std::string_view text, bool has_b, Notes& notes) {
  if (text.size() > limits::working_bytes) throw Error("limit", say::WorkingTooLong{});
  const std::string plain = with_latex_rows_as_lines(normalise(text));
  Attempts attempts;
  for (TableText& table_text : split_into_tables(plain, has_b, notes)) {
    Attempt& table = table_text.attempt;
    // A lone "d = 2" belongs to the table before it, if that has several rows and no d yet.
    const bool is_d_alone = table_text.body_lines == 0 && table.columns.empty();
    if (is_d_alone && !attempts.tables.empty() && attempts.tables.back().d.empty() &&
        attempts.tables.back().cells.rows() > 1) {
      attempts.tables.back().d = table.d;
      continue;
    }
    try {
      if (!is_d_alone) table.cells = read_cells(table_text.body, notes);
      if (!table.rows.empty() && table.rows.size() != table.cells.rows())
        throw Error("shape", say::SomeRowsUnlabelled{});
      if (!table.columns.empty() && table.columns.size() != table.cells.columns()) {
        throw Error("shape", say::WrongLabelCount{.labels = table.columns.size(),
                                                  .columns = table.cells.columns()});
      }
    } catch (const Error& error) {
      attempts.refused = Error(
          error.code(),
          say::UnreadableTable{.table = attempts.tables.size() + 1, .cause = error.message()});
      break;
    }
    attempts.tables.push_back(std::move(table));
  }
  return attempts;
}

}  // namespace pivotwise
