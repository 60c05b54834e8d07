#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/core/notes.hpp"
#include "pivotwise/practice/records.hpp"

namespace pivotwise {

/// "x2" from x2, X2, x_2, $x_{2}$ or x₂, and "b" from b. Nothing if `text` is no label.
std::optional<std::string> label_in(std::string_view text);

struct Attempts {
  std::vector<Attempt> tables;
  /// Why the table after these could not be read.
  std::optional<Error> refused;
};

/// A student's tables from text. A table ends at a blank line, a title or a line of column labels.
/// Its rows may open on a label, and a line "d = …" may stand above or below it. With
/// `has_b`, b is a column's label. Otherwise it is a parameter.
Attempts read_attempts(std::string_view text, bool has_b, Notes& notes);

}  // namespace pivotwise
