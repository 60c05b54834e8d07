#include "pivotwise/input/cells/reader.hpp"

#include <initializer_list>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/syntax/non_numbers.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/console.hpp"
#include "pivotwise/input/text/encoding.hpp"
#include "pivotwise/input/text/unicode.hpp"

namespace pivotwise {
namespace {

struct InputNotation {
  const char* name;
  std::optional<Draft> (*read)(std::string_view text, Notes& notes);
};

/// These notations are recognised by a marker, such as \begin{pmatrix}. They have their own syntax
/// for comments, so they see the whole text.
const std::initializer_list<InputNotation> marked_notations{
    {"matrix-market", read_matrix_market},
    {"word", read_word},
    {"latex", read_latex},
};

/// These notations are recognised by their layout. They see the text without a console's prompts
/// and comments. The last one accepts any text.
const std::initializer_list<InputNotation> laid_out_notations{
    {"printed", read_printed},
    {"drawn", read_drawn},
    {"code", read_code},
    {"delimited", read_rows_of_text},
};

/// Cells made of these characters need no normalising.
constexpr std::string_view plain_characters = "0123456789-+./e";

/// Reads `text` in the first of `notations` that recognises it.
std::optional<Cells> first_reading(std::initializer_list<InputNotation> notations,
                                   std::string_view text, Notes& notes) {
  for (const InputNotation& notation : notations) {
    std::optional<Draft> draft = notation.read(text, notes);
    if (!draft) continue;
    Recognition recognition{notation.name, draft->evidence};
    return Cells{finished_cells(std::move(*draft), notes), std::move(recognition)};
  }
  return std::nullopt;
}

Cells cells_of_text(std::string text, Notes& notes) {
  if (auto cells = first_reading(marked_notations, text, notes)) return std::move(*cells);
  if (contains(text, "</td>") || contains(text, "</mtd>") || text.starts_with("<?xml"))
    throw Error("unsupported", say::MarkupInput{});
  text = without_console(text, notes);
  try {
    return first_reading(laid_out_notations, text, notes).value();
  } catch (const Error& error) {
    // If the text has an ellipsis, report that: the entries it leaves out explain the wrong shape.
    if (error.column() || !find_ellipsis(text) || std::string_view(error.code()) == "limit") throw;
    throw Error(*non_number_error(text));
  }
}

Cells as_given(TextMatrix cells) { return {std::move(cells), {"cells", say::SeenCells{}}}; }

Cells cells_of_grid(const TextMatrix& grid, Notes& notes) {
  require_rectangle(grid);
  if (grid.has_only(plain_characters)) return as_given(grid);
  const auto plain = [&](Position at) { return std::string(trim(normalise(grid[at]))); };
  return as_given(with_plain_numbers(TextMatrix::of(grid.rows(), grid.columns(), plain),
                                     CellOrigin::typed, notes));
}

}  // namespace

Cells cells_of(const Input& input, Notes& notes) {
  if (const auto* grid = std::get_if<TextMatrix>(&input)) return cells_of_grid(*grid, notes);
  const auto& bytes = std::get<std::string>(input);
  if (auto square = read_plain_square(bytes))
    return {std::move(*square), {"plain-square", say::SeenPlainSquare{}}};
  std::string text = normalise(to_utf8(bytes, notes));
  Cells cells = cells_of_text(std::move(text), notes);
  require_rectangle(cells.matrix);
  return cells;
}

Cells cells_of(Input&& input, Notes& notes) {
  auto* grid = std::get_if<TextMatrix>(&input);
  if (grid == nullptr || !grid->has_only(plain_characters))
    return cells_of(std::as_const(input), notes);
  require_rectangle(*grid);
  return as_given(std::move(*grid));
}

TextMatrix read_cells(const Input& input, Notes& notes) { return cells_of(input, notes).matrix; }

TextMatrix read_cells(Input&& input, Notes& notes) {
  return cells_of(std::move(input), notes).matrix;
}

}  // namespace pivotwise
