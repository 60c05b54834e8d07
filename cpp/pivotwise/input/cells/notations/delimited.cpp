#include <algorithm>
#include <utility>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/headings.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/separators.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// One way to cut text into cells.
struct Layout {
  /// The text between cells. It is empty if spaces separate them.
  std::string_view delimiter;
  Spacing spacing = Spacing::operators;
  /// Whether a semicolon ends a row, as a line end does.
  bool semicolon_rows = false;
};

/// Takes one field of a CSV row. `row` starts at it, and is left at its delimiter.
std::string_view take_field(std::string_view& row, std::string_view delimiter) {
  std::size_t end = 0;
  int depth = 0;
  for (bool quoted = false; end < row.size(); ++end) {
    const char c = row[end];
    if (is_digit(c)) continue;
    if (c == '"') quoted = !quoted;
    // Brackets protect only a comma, as in Rational(1,2). Other delimiters end the field anyway.
    if (!quoted && delimiter[0] == ',') depth = std::max(0, depth + nesting_of(c));
    if (!quoted && depth == 0 && row.substr(end).starts_with(delimiter)) break;
  }
  std::string_view field = trim(row.substr(0, end));
  row.remove_prefix(end);
  // ="1/2" and '1/2 keep a spreadsheet from making a date.
  if (field.starts_with("=\"")) field.remove_prefix(1);
  field = unquoted(field);
  if (field.starts_with("=\"\"") && field.ends_with("\"\""))
    field = unquoted(unquoted(field.substr(1)));
  take(field, "'");
  return field;
}

/// Removes and returns the next row. A line end inside a quoted heading does not end it.
std::string_view take_line(std::string_view& text, bool semicolon_rows) {
  std::size_t end = 0;
  for (; end < text.size() && text[end] != '\n' && !(semicolon_rows && text[end] == ';'); ++end) {
    constexpr std::size_t longest_heading = 300;
    if (text[end] == '"') end += text.substr(end + 1, longest_heading).find('"') + 1;
  }
  const std::string_view line = text.substr(0, end);
  text.remove_prefix(std::min(text.size(), end + 1));
  return line;
}

TextMatrix cut_into_cells(std::string_view text, const Layout& layout) {
  TextMatrix draft;
  while (!text.empty()) {
    std::string_view line = take_line(text, layout.semicolon_rows);
    if (line.find_first_not_of(" \t,;\"") == std::string_view::npos) continue;
    if (line.size() > 2 && line.find_first_not_of(" \t-=_+") == std::string_view::npos) continue;
    start_row(draft);
    if (layout.delimiter.empty()) {
      while (!(line = trim(line)).empty()) {
        const std::string_view cell = take_spaced_entry(line, layout.spacing);
        if (cell != "|") put_cell(draft, unquoted(cell));
      }
      continue;
    }
    // Stray separators at the end take no room, however many they are.
    std::size_t blanks = 0;
    do {
      const std::string_view field = take_field(line, layout.delimiter);
      if (field.empty()) {
        ++blanks;
        continue;
      }
      for (; blanks > 0; --blanks) put_cell(draft, "");
      put_cell(draft, field);
    } while (take(line, layout.delimiter));
    if (blanks > 0) put_cell(draft, "");
  }
  return draft;
}

/// Whether `mark` stands inside a line, as ';' does in "1;2". At the end, as in "1 2;", it does not
/// count.
bool separates_cells(std::string_view text, char mark) {
  while (contains(text, mark)) {
    text.remove_prefix(text.rfind('\n', text.find(mark)) + 1);
    std::string_view line = trim(take_until(text, '\n'));
    while (!line.empty() && line.back() == mark) line.remove_suffix(1);
    if (contains(line, mark)) return true;
  }
  return false;
}

/// The layouts that could be meant, the likeliest first.
std::vector<Layout> layouts_of(std::string_view text) {
  const bool one_line = !contains(trim(text), '\n');
  const bool commas = contains(text, ',');
  bool commas_only_between_digits = commas;
  for (std::size_t at = text.find(','); commas_only_between_digits && at != std::string_view::npos;
       at = text.find(',', at + 1)) {
    commas_only_between_digits =
        at > 0 && is_digit(text[at - 1]) && at + 1 < text.size() && is_digit(text[at + 1]);
  }
  std::vector<Layout> layouts;
  const bool tabs = separates_cells(text, '\t');
  const bool semicolons = separates_cells(text, ';');
  if (tabs) layouts.push_back({"\t", Spacing::operators, !semicolons});
  if (semicolons && !one_line) layouts.push_back({";"});
  const bool spaces = tabs || separates_cells(replaced(text.substr(0, 100'000), "; ", ";"), ' ');
  // Commas are decimal marks in "1,5 2,5\n3,5 4,5", and delimiters in "1,2\n3,4".
  if (commas_only_between_digits && spaces) layouts.push_back({"", Spacing::operators, true});
  // Commas are both in "1,5, 0,05\n3,5, 4,5".
  if (commas && contains(text, ",0") && contains(text, ", "))
    layouts.push_back({", ", Spacing::operators, true});
  if (commas) layouts.push_back({",", Spacing::operators, true});
  if (separates_cells(text, '|')) layouts.push_back({"|", Spacing::operators, true});
  if (separates_cells(text, '&')) layouts.push_back({"&", Spacing::operators, true});
  if (!commas_only_between_digits) layouts.push_back({"", Spacing::operators, true});
  // "1 - 2" is a difference in "1 - 2 5\n3 4", but 1 and −2 in "1 - 2\n3 4".
  if (contains(text, "- ") && std::none_of(text.begin(), text.end(), is_letter))
    layouts.push_back({"", Spacing::signs, true});
  // Wide gaps keep the mixed fraction in "1 1/2  2\n3  4" together.
  if (contains(text, "  ")) layouts.push_back({"", Spacing::wide, true});
  return layouts;
}

/// The text read in one layout, with how well that came out.
struct LayoutReading {
  /// From worst to best. `entries` is a rectangle of valid entries, and `square` is a square one.
  enum class Fit { refused, ragged, rectangle, entries, square };
  Layout layout;
  Fit fit = Fit::refused;
  TextMatrix cells;
  Notes notes;
  std::optional<Error> error;
};

/// Whether a sample of the cells, from the start of the first rows and of the last, are entries.
bool holds_entries(const TextMatrix& cells) {
  constexpr std::size_t sample = 21;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    if (i >= sample && i + 1 < cells.rows()) continue;
    for (std::size_t j = 0; j < std::min(cells.columns(), sample); ++j) {
      if (!is_entry(cells(i, j))) return false;
    }
  }
  return true;
}

LayoutReading try_layout(std::string_view text, const Layout& layout, const Notes& notes) {
  using Fit = LayoutReading::Fit;
  LayoutReading result{.layout = layout, .notes = notes};
  try {
    result.cells = cut_into_cells(text, layout);
    const bool is_spreadsheet = layout.delimiter == "\t" || layout.delimiter == ";" ||
                                (layout.delimiter == "," && contains(trim(text), '\n'));
    if (contains(trim(text), '\n') || is_spreadsheet) {
      result.cells = without_headings(
          std::move(result.cells), is_spreadsheet ? FirstRowHint::exported : FirstRowHint::unknown,
          result.notes);
    } else if (result.cells.columns() > 1 && result.cells(0, result.cells.columns() - 1).empty()) {
      result.cells = without_headings(std::move(result.cells), FirstRowHint::unknown, result.notes);
    }
    result.fit = Fit::ragged;
    if (!is_rectangle(result.cells)) return result;
    result.fit = Fit::rectangle;
    const CellOrigin source = layout.delimiter == ";" ? CellOrigin::semicolons
                              : is_spreadsheet        ? CellOrigin::sheet
                                                      : CellOrigin::typed;
    result.cells = with_plain_numbers(std::move(result.cells), source, result.notes);
    if (holds_entries(result.cells)) {
      result.fit = result.cells.rows() == result.cells.columns() ? Fit::square : Fit::entries;
    }
  } catch (const Error& error) {
    if (std::string_view(error.code()) == "limit") throw;
    result.error = error;
  }
  return result;
}

Message evidence_of(const Layout& layout) {
  if (layout.delimiter.empty()) return say::SeenSpaces{};
  if (layout.delimiter == "\t") return say::SeenTabs{};
  return say::SeenDelimiter{.delimiter = excerpt(layout.delimiter)};
}

/// Drops the "A =" from "A = 1 2; 3 4".
std::string_view without_name(std::string_view text) {
  std::string_view rest = trim(text);
  return !take_name(rest).empty() && take(rest = trim(rest), "=") ? rest : text;
}

}  // namespace

std::optional<Draft> read_rows_of_text(std::string_view text, Notes& notes) {
  Draft draft = read_delimited(without_name(text), notes);
  require_rectangle(draft.cells);
  return draft;
}

Draft read_delimited(std::string_view text, Notes& notes) {
  using Fit = LayoutReading::Fit;
  std::optional<LayoutReading> best;
  for (const Layout& layout : layouts_of(text)) {
    LayoutReading next = try_layout(text, layout, notes);
    if (layout.spacing == Spacing::signs) {
      next.notes.add("signs", say::MinusReadAsSign{});
    }
    const bool collapses_to_one_column =
        next.cells.columns() == 1 && best && best->cells.columns() > 1;
    // A likelier layout gives way to a better one whose cells are entries, or to any that splits
    // its single unreadable column.
    const bool fits_better =
        best && next.fit > best->fit && next.fit >= Fit::entries && !collapses_to_one_column;
    const bool splits_unreadable_column =
        best && best->cells.columns() == 1 && best->fit < Fit::entries && next.cells.columns() > 1;
    if (!best || fits_better || splits_unreadable_column) best = std::move(next);
    // Tabs or semicolons that make a rectangle end the search, even if a cell is bad, as in
    // "1\tNaN\n3\t4". It goes on if the first row suggests another delimiter, as the spaces in
    // "1 2\t3\n4 5\t6" and the commas in "1,\t2\n3,\t4" do.
    const bool is_delimiter_certain =
        (layout.delimiter == "\t" || layout.delimiter == ";") && best->cells.columns() > 1 &&
        best->fit >= Fit::rectangle &&
        (best->fit >= Fit::entries || !contains(best->cells.joined(0), ' ')) &&
        !contains(best->cells.joined(0), std::string_view(",\0", 2));
    if (best->fit == Fit::square || is_delimiter_certain || best->error) break;
  }
  if (best->error) throw Error(*best->error);
  notes = best->notes;
  return {evidence_of(best->layout), std::move(best->cells)};
}

}  // namespace pivotwise
