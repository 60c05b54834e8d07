#include "pivotwise/practice/paper/side_by_side.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/practice/attempts.hpp"
#include "pivotwise/practice/paper/marks.hpp"

namespace pivotwise {
namespace {

/// One line of a drawing: a row of each matrix, and the text around those rows.
struct Slice {
  Pieces rows;
  Pieces glue;
  std::vector<std::size_t> widths;

  Slice(std::string_view line, const Vocabulary& vocabulary) {
    constexpr std::size_t longest = 1000;
    if (line.size() > longest) return;
    const std::string_view openings = contains(line, '[')                                ? "["
                                      : contains(line, '|') && vocabulary.is_determinant ? "|"
                                                                                         : "(";
    std::size_t start = 0;
    for (std::size_t at = line.find(openings); at < line.size(); at = line.find(openings, at)) {
      std::string_view rest = line.substr(at);
      const std::size_t length =
          openings == "|" ? rest.substr(1).find('|') : find_outside(rest.substr(1), ")]");
      if (length == std::string_view::npos) break;
      const std::string_view row = rest.substr(1, length);
      rest.remove_prefix(length + 2);
      const std::size_t width = count_entries(row);
      // The brackets of "(1/2)" belong to a factor.
      if (width > 1 || openings == "[") {
        glue.push_back(trim(line.substr(start, at - start)));
        rows.push_back(row);
        widths.push_back(width);
        start = line.size() - rest.size();
      }
      at = line.size() - rest.size();
    }
    glue.push_back(trim(line.substr(start)));
  }
};

/// Whether the slices are several matrices, or one with a factor before its round brackets. Only
/// one line may have a sign between two of them, or else each line is an equation of its own.
bool is_drawing(const std::vector<Slice>& slices, bool is_round) {
  const std::size_t count = slices[0].rows.size();
  const auto lines_with = [&](std::size_t k, auto test) {
    return std::count_if(slices.begin(), slices.end(),
                         [&](const Slice& slice) { return test(slice.glue[k]); });
  };
  const auto is_written = [](std::string_view glue) { return !glue.empty(); };
  const auto has_equals = [](std::string_view glue) { return contains(glue, '='); };
  const auto is_arrow = [](std::string_view glue) { return take_last_arrow(glue); };
  if (slices.size() < 2 || count == 0) return false;
  if (count == 1)
    return is_round && lines_with(0, is_written) == 1 && lines_with(1, is_written) < 2;
  for (std::size_t k = 0; k <= count; ++k) {
    const auto written = lines_with(k, is_written);
    if (lines_with(k, has_equals) > 1 ||
        (written == std::ssize(slices) && lines_with(k, is_arrow) != 1) ||
        (written == 0 && k > 0 && k < count))
      return false;
  }
  return true;
}

std::string in_line(const std::vector<Slice>& slices) {
  std::string line;
  for (std::size_t k = 0; k < slices[0].glue.size(); ++k) {
    std::string glue;
    for (const Slice& slice : slices) {
      if (!slice.glue[k].empty()) (glue += glue.empty() ? "" : "\n") += slice.glue[k];
    }
    line += glue;
    if (k == slices[0].rows.size()) break;
    line += matrix_start;
    for (const Slice& slice : slices) (line += slice.rows[k]) += '\n';
    line.back() = matrix_end;
  }
  return line;
}

}  // namespace

std::string with_matrices_in_line(std::string_view text, const Vocabulary& vocabulary) {
  std::string result;
  std::string lines;
  std::vector<Slice> slices;
  const auto finish = [&] {
    const bool is_plain = lines.find_first_of("\1\2;") == std::string::npos;
    const bool is_round = lines.find_first_of("[|") == std::string::npos;
    result += !slices.empty() && is_plain && is_drawing(slices, is_round) ? in_line(slices) + '\n'
                                                                          : lines;
    lines.clear();
    slices.clear();
  };
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    Slice slice(line, vocabulary);
    if (!slices.empty() && slice.widths != slices[0].widths) finish();
    slices.push_back(std::move(slice));
    (lines += line) += '\n';
  }
  finish();
  return result;
}

}  // namespace pivotwise
