#include "pivotwise/core/text_matrix.hpp"

#include <algorithm>
#include <utility>

namespace pivotwise {

TextMatrix::TextMatrix(std::initializer_list<std::initializer_list<std::string_view>> rows) {
  for (const auto& row : rows) {
    add_row();
    for (const std::string_view cell : row) add_cell(cell);
  }
}

void TextMatrix::add_cell(std::string_view text) {
  rows_.back().text += text;
  rows_.back().end_cell();
}

void TextMatrix::add_joined_row(std::string joined) {
  Row row{std::move(joined)};
  const std::string_view text = row.text;
  // The loop writes every position and keeps only a terminator's, so it needs one spare element.
  row.ends.resize(std::count(text.begin(), text.end(), terminator) + 1);
  std::uint32_t* end = row.ends.data();
  for (std::uint32_t k = 0; k < text.size(); ++k) {
    *end = k;
    end += text[k] == terminator;
  }
  row.ends.pop_back();
  add_row(std::move(row));
}

bool TextMatrix::has_only(std::string_view characters) const {
  bool allowed[256] = {true};
  for (const char c : characters) allowed[static_cast<unsigned char>(c)] = true;
  return std::all_of(rows_.begin(), rows_.end(), [&](const Row& row) {
    bool fits = true;
    for (const char c : row.text) fits &= allowed[static_cast<unsigned char>(c)];
    return fits;
  });
}

}  // namespace pivotwise
