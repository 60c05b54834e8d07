#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

// One reader for each notation, each in a file of its name. A reader takes normalised text, and
// gives nothing if the text is not in its notation.
namespace pivotwise {

using Cells = std::optional<TextMatrix>;

/// A shortcut for a square of plain numbers above the order of the tables, in rows of text or in
/// JSON. It takes raw bytes, and only such as the other readers would give the same cells for.
Cells read_plain_square(const std::string& text);
Cells read_matrix_market(std::string_view text, Notes& notes);
Cells read_latex(std::string_view text, Notes& notes);
/// Word's linear equations: ■(1&2@3&4).
Cells read_word(std::string_view text, Notes& notes);
/// Rows between bars, brackets or box characters, and Markdown tables.
Cells read_drawn(std::string_view text, Notes& notes);
/// The source code of a matrix in a program.
Cells read_code(std::string_view text, Notes& notes);
/// What MATLAB, Octave, R and Julia print around plain rows.
Cells read_printed(std::string_view text, Notes& notes);
/// Rows of text, with spaces, tabs, commas or semicolons. It takes any text.
TextMatrix read_delimited(std::string_view text, Notes& notes);

/// The last output of a console's transcript, or its commands if it has none, without comments.
std::string without_console(std::string_view text, Notes& notes);

}  // namespace pivotwise
