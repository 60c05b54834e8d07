#include "pivotwise/input/cells/surroundings.hpp"

#include <algorithm>
#include <string>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// Whether `text` is an entry that is not a sum: true for "1/2" and "-k", false for "k+1".
bool is_factor(std::string_view text) {
  return is_entry(text) && !has_outside(text.substr(1), "+-");
}

[[noreturn]] void refuse_arithmetic(std::string_view text) {
  throw Error("unsupported", say::MatrixArithmetic{.text = excerpt(text)});
}

/// Removes the first of the space-separated words of `list` that `text` starts with.
bool take_any(std::string_view& text, std::string_view list) {
  while (!list.empty()) {
    if (take(text, take_until(list, ' '))) return true;
  }
  return false;
}

}  // namespace

TextMatrix scaled(const TextMatrix& cells, std::string_view operation, std::string_view written,
                  Notes& notes) {
  require_rectangle(cells);
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    bytes += std::min(cells.joined(i).size() +
                          cells.columns() * std::min<std::size_t>(operation.size(), 1U << 20U),
                      limits::input_bytes + 1);
    if (bytes > limits::input_bytes) {
      throw Error("limit", say::ScaledTooLarge{});
    }
  }
  notes.add("scale", say::FactorApplied{.factor = excerpt(written)});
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
    notes.add("transposed", say::Transposed{});
  } else if (take_any(after, "^{-1} ^-1 ^(-1) **-1 **(-1) ^^-1 .inv() .inverse() .I .det() ⁻¹")) {
    notes.add("function", say::FunctionLeftOut{});
  }
  after = trim(after);
  take(after, ".");
  // After the matrix, "/2" scales it, "^2" and "+ 1" are refused, and "be given" is dropped.
  if ((after.starts_with('/') || after.starts_with('*')) && is_factor(trim(after.substr(1)))) {
    cells = scaled(cells, after, after, notes);
  } else if (!after.empty() && (contains("+-*/^@.[(%'", after[0]) || is_digit(after[0]))) {
    refuse_arithmetic(after);
  } else if (!after.empty()) {
    notes.add("after", say::TextAfterLeftOut{.text = excerpt(after)});
  }

  const std::string_view written = before;
  const bool multiplies = take_last(before, ".*") || take_last(before, "*") ||
                          take_last(before, "·") || take_last(before, "\\cdot") ||
                          take_last(before, "\\times");
  before = before == "-" ? "-1" : trim(before);
  if (before.empty() || before == "+") return cells;
  // Before the matrix, "k" and "1/2" are factors. A capital such as "A" is its name and "Let" is
  // prose, so both are dropped. Other arithmetic, such as "2I -", is refused.
  const bool is_capital = before.size() == 1 && before[0] >= 'A' && before[0] <= 'Z';
  const bool is_words = before.size() > 1 && std::all_of(before.begin(), before.end(), [](char c) {
                          return is_letter(c) || is_space(c);
                        });
  const bool is_name_or_words =
      !multiplies && (is_capital || is_words || before.starts_with("\\mathbf"));
  if (!is_name_or_words && is_factor(before)) {
    return scaled(cells, "*(" + std::string(before) + ")", written, notes);
  }
  const bool is_prose = is_letter(before.back()) || contains(".,:", before.back());
  if (multiplies || !is_prose) refuse_arithmetic(written);
  notes.add("before", say::TextBeforeLeftOut{.text = excerpt(before)});
  return cells;
}

}  // namespace pivotwise
