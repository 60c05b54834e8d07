#include "pivotwise/input/cells/reader.hpp"

#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/separators.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/syntax/non_numbers.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/encoding.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/input/text/unicode.hpp"

namespace pivotwise {
namespace {

/// Cells with only these need no normalising.
constexpr std::string_view plain_characters = "0123456789-+./e";

/// Takes the name from "A = 1 2; 3 4".
std::string_view without_name(std::string_view text) {
  std::string_view rest = trim(text);
  return !take_name(rest).empty() && take(rest = trim(rest), "=") ? rest : text;
}

TextMatrix read_text(std::string text, Notes& notes) {
  for (const auto read : {read_matrix_market, read_word, read_latex}) {
    if (Cells cells = read(text, notes)) return std::move(*cells);
  }
  if (contains(text, "</td>") || contains(text, "</mtd>") || text.starts_with("<?xml")) {
    throw Error("unsupported",
                "This is HTML or XML. Copy the cells as they are shown, or save as CSV.");
  }
  text = without_console(text, notes);
  try {
    for (const auto read : {read_printed, read_drawn, read_code}) {
      if (Cells cells = read(text, notes)) return std::move(*cells);
    }
    TextMatrix cells = read_delimited(without_name(text), notes);
    require_rectangle(cells);
    return cells;
  } catch (const Error& error) {
    // Dots are the cause of whatever else went wrong with the shape.
    if (error.column() || !find_ellipsis(text) || std::string_view(error.code()) == "limit") throw;
    throw Error(*non_number(text));
  }
}

}  // namespace

TextMatrix read_cells(Input&& input, Notes& notes) {
  auto* given = std::get_if<TextMatrix>(&input);
  if (given == nullptr || !given->has_only(plain_characters))
    return read_cells(std::as_const(input), notes);
  require_rectangle(*given);
  return std::move(*given);
}

TextMatrix read_cells(const Input& input, Notes& notes) {
  if (const auto* given = std::get_if<TextMatrix>(&input)) {
    require_rectangle(*given);
    if (given->has_only(plain_characters)) return *given;
    const auto plain = [&](Position at) { return std::string(trim(normalise((*given)[at]))); };
    return with_plain_numbers(TextMatrix::of(given->rows(), given->columns(), plain), Source::typed,
                              notes);
  }
  if (Cells cells = read_plain_square(std::get<std::string>(input))) return std::move(*cells);
  std::string text = normalise(to_utf8(std::get<std::string>(input), notes));
  TextMatrix cells = read_text(std::move(text), notes);
  require_rectangle(cells);
  return cells;
}

}  // namespace pivotwise
