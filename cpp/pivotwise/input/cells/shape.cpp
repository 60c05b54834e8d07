#include "pivotwise/input/cells/shape.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// Whether `text` is one factor: an entry that is no sum.
bool is_factor(std::string_view text) {
  return is_entry(text) && !has_outside(text.substr(1), "+-");
}

[[noreturn]] void refuse_arithmetic(std::string_view text) {
  throw Error("unsupported", quote(text) +
                                 " stands beside the matrix, and Pivotwise does no arithmetic on "
                                 "whole matrices. Give the entries of one matrix.");
}

bool take_any(std::string_view& text, std::string_view list) {
  while (!list.empty()) {
    if (take(text, take_until(list, ' '))) return true;
  }
  return false;
}

}  // namespace

void check_size(std::size_t rows, std::size_t columns) {
  if (rows <= limits::order && columns <= limits::columns) return;
  throw Error("limit", "The matrix is too large: the limit is order 2,000.");
}

void check_draft_size(std::size_t count) {
  constexpr std::size_t spare = 100;
  check_size(std::max(count, spare) - spare, 0);
}

void refuse_nesting() {
  throw Error("limit", "The brackets or powers are nested too deep: the limit is " +
                           std::to_string(limits::nesting) + ".");
}

void refuse_several() {
  throw Error("ambiguous", "The text holds more than one matrix. Give only the one that you mean.");
}

void start_row(TextMatrix& draft) {
  check_draft_size(draft.rows());
  draft.add_row();
}

void put_cell(TextMatrix& draft, std::string_view text) {
  check_draft_size(draft.length(draft.rows() - 1));
  draft.add_cell(text);
}

bool is_rectangle(const TextMatrix& cells) {
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    if (cells.length(i) != cells.columns()) return false;
  }
  return cells.columns() > 0;
}

void require_rectangle(const TextMatrix& cells) {
  check_size(cells.rows(), cells.columns());
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    if (cells.length(i) == cells.columns()) continue;
    // Where the later rows agree with each other, it is the first that is at fault.
    const bool first = i == 1 && cells.rows() > 2 && cells.length(2) == cells.length(1);
    const std::size_t odd = first ? 0 : i;
    const std::size_t usual = first ? 1 : 0;
    throw Error("ragged",
                "Row " + std::to_string(odd + 1) + " has " +
                    count_of(cells.length(odd), "entry", "entries") + ", but row " +
                    std::to_string(usual + 1) + " has " + std::to_string(cells.length(usual)) + ".",
                odd);
  }
  if (cells.columns() == 0) throw Error("empty", "There is no matrix: the input is empty.");
}

TextMatrix transposed(const TextMatrix& cells) {
  require_rectangle(cells);
  return TextMatrix::of(cells.columns(), cells.rows(),
                        [&](Position at) { return cells(at.column, at.row); });
}

void stack_below(TextMatrix& cells, const TextMatrix& more) {
  for (std::size_t i = 0; i < more.rows(); ++i) {
    start_row(cells);
    for (std::size_t j = 0; j < more.length(i); ++j) cells.add_cell(more(i, j));
  }
}

TextMatrix side_by_side(const std::vector<TextMatrix>& blocks) {
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    require_rectangle(blocks[k]);
    if (blocks[k].rows() == blocks[0].rows()) continue;
    throw Error("ragged", "Block " + std::to_string(k + 1) + " of the columns has " +
                              count_of(blocks[k].rows(), "row", "rows") + ", but the first has " +
                              std::to_string(blocks[0].rows()) + ".");
  }
  TextMatrix cells;
  for (std::size_t i = 0; !blocks.empty() && i < blocks[0].rows(); ++i) {
    cells.add_row();
    for (const TextMatrix& block : blocks) {
      for (std::size_t j = 0; j < block.columns(); ++j) put_cell(cells, block(i, j));
    }
  }
  return cells;
}

TextMatrix scaled(const TextMatrix& cells, std::string_view operation, std::string_view written,
                  Notes& notes) {
  require_rectangle(cells);
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    bytes += std::min(cells.joined(i).size() +
                          cells.columns() * std::min<std::size_t>(operation.size(), 1U << 20U),
                      limits::input_bytes + 1);
    if (bytes > limits::input_bytes) {
      throw Error("limit", "With its factor the matrix is too large: the limit is 100 MB.");
    }
  }
  notes.add("scale", "The factor " + quote(written) + " was applied to every entry.");
  return TextMatrix::of(cells.rows(), cells.columns(), [&](Position at) {
    return cells[at].empty() ? "" : "(" + std::string(cells[at]) + ")" + std::string(operation);
  });
}

TextMatrix with_surroundings(TextMatrix cells, std::string_view before, std::string_view after,
                             Notes& notes) {
  before = trim(before);
  after = trim(after);
  if (take_any(after,
               "' .' .T .transpose() ^T ^t ^{T} ^{t} ^\\top ^{\\top} ^\\intercal ^{\\intercal} "
               "^{\\mathsf{T}} ^{\\mathrm{T}} ^\\mathsf{T} ^\\mathrm{T} ^%T ᵀ")) {
    cells = transposed(cells);
    notes.add("transposed",
              "The matrix was transposed, as the mark after it asks. Complex entries are not "
              "conjugated by that.");
  } else if (take_any(after, "^{-1} ^-1 ^(-1) **-1 **(-1) ^^-1 .inv() .inverse() .I .det() ⁻¹")) {
    notes.add("function",
              "The matrix was read as it stands, without the inverse or determinant that is asked "
              "of it.");
  }
  after = trim(after);
  take(after, ".");
  if ((after.starts_with('/') || after.starts_with('*')) && is_factor(trim(after.substr(1)))) {
    cells = scaled(cells, after, after, notes);
  } else if (!after.empty() && (contains("+-*/^@.[(%'", after[0]) || is_digit(after[0]))) {
    refuse_arithmetic(after);
  } else if (!after.empty()) {
    notes.add("after", "The text after the matrix was left out: " + quote(after) + ".");
  }

  const std::string_view written = before;
  const bool multiplies = take_last(before, ".*") || take_last(before, "*") ||
                          take_last(before, "·") || take_last(before, "\\cdot") ||
                          take_last(before, "\\times");
  before = before == "-" ? "-1" : trim(before);
  if (before.empty() || before == "+") return cells;
  // A capital is the matrix's name, and a short word is no product.
  const bool is_capital = before.size() == 1 && before[0] >= 'A' && before[0] <= 'Z';
  const bool is_words = before.size() > 1 && std::all_of(before.begin(), before.end(), [](char c) {
                          return is_letter(c) || is_space(c);
                        });
  const bool is_name = !multiplies && (is_capital || is_words || before.starts_with("\\mathbf"));
  if (!is_name && is_factor(before)) {
    return scaled(cells, "*(" + std::string(before) + ")", written, notes);
  }
  const bool is_prose = is_letter(before.back()) || contains(".,:", before.back());
  if (multiplies || !is_prose) refuse_arithmetic(written);
  notes.add("before", "The text before the matrix was left out: " + quote(before) + ".");
  return cells;
}

}  // namespace pivotwise
