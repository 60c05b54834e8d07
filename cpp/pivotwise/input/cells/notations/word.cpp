#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/separators.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {

Cells read_word(std::string_view text, Notes& notes) {
  for (const std::string_view mark : {"■(", "█(", "⒨(", "ⓢ(", "⒱(", "\\matrix(", "\\pmatrix("}) {
    const std::size_t at = text.find(mark);
    if (at == std::string_view::npos) continue;
    std::string_view before = text.substr(0, at);
    std::string_view after = text.substr(at + mark.size() - 1);
    const std::string_view body = take_group(after);
    if (contains(body, mark) || contains(after, mark)) {
      refuse_several();
    }
    TextMatrix cells;
    for (std::string_view row : split_outside(body, "@")) {
      for (start_row(cells); !row.empty();) put_cell(cells, trim(take_piece(row, "&")));
    }
    require_rectangle(cells);
    before = trim(before.substr(before.rfind('=') + 1));
    after = trim(after.substr(0, after.find('=')));
    if (!before.empty() && !after.empty() && contains("([{|", before.back())) {
      before.remove_suffix(1);
      after.remove_prefix(1);
    }
    return with_surroundings(with_plain_numbers(std::move(cells), Source::typed, notes), before,
                             after, notes);
  }
  return {};
}

}  // namespace pivotwise
