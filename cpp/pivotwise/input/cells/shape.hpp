#pragma once

#include <cstddef>
#include <string_view>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/core/text_matrix.hpp"

// Building and reshaping cells, within the limits. A draft may still hold titles and labels.
namespace pivotwise {

void check_size(std::size_t rows, std::size_t columns);
/// The same for a draft's rows or columns, with room for what is yet to be dropped.
void check_draft_size(std::size_t count);
[[noreturn]] void refuse_nesting();
[[noreturn]] void refuse_several();

void start_row(TextMatrix& draft);
void put_cell(TextMatrix& draft, std::string_view text);

[[nodiscard]] bool is_rectangle(const TextMatrix& cells);
/// Throws unless `cells` is a rectangle with an entry, within the limits.
void require_rectangle(const TextMatrix& cells);

TextMatrix transposed(const TextMatrix& cells);
/// Appends the rows of `more`.
void stack_below(TextMatrix& cells, const TextMatrix& more);
/// Blocks of the same height, side by side.
TextMatrix side_by_side(const std::vector<TextMatrix>& blocks);

/// Each cell followed by `operation`, such as "*(1/2)", with a note that names `written`.
TextMatrix scaled(const TextMatrix& cells, std::string_view operation, std::string_view written,
                  Notes& notes);

/// Takes account of what is written around a matrix: a factor before it, a transpose or a divisor
/// after it. Refuses any other arithmetic, and drops names and prose.
TextMatrix with_surroundings(TextMatrix cells, std::string_view before, std::string_view after,
                             Notes& notes);

}  // namespace pivotwise
