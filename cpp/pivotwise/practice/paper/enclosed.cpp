#include "pivotwise/practice/paper/enclosed.hpp"

#include <vector>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/practice/paper/marks.hpp"
#include "pivotwise/practice/paper/row_notes.hpp"

namespace pivotwise {
namespace {

bool is_one_matrix(std::string_view text) {
  return text.starts_with(matrix_start) && text.find(matrix_end) == text.size() - 1;
}

bool may_hold_rows(std::string_view text, const Vocabulary& vocabulary) {
  return !contains(text, matrix_start) && !contains(text, matrix_end) && !contains(text, '=') &&
         !contains(text, "\n\n") && read_row_notes(text, vocabulary).empty();
}

/// Replaces the group that runs from `start` to the end of `text`, if it is a matrix.
bool enclose_group(std::string& text, std::size_t start, const Vocabulary& vocabulary) {
  const char opening = text[start];
  const std::string_view group = std::string_view(text).substr(start);
  const std::string_view inside = trim(group.substr(1, group.size() - 2));
  const bool is_nested_list = contains("[{", opening) && inside.starts_with(opening) &&
                              has_outside(inside, ",\n") && nesting_of(inside.back()) < 0;
  const bool has_rows = opening != '{' && has_outside(inside, opening == '|' ? ";" : ";\n");
  std::string matrix;
  if (is_one_matrix(inside)) {
    matrix = inside;
  } else if ((is_nested_list || has_rows) && may_hold_rows(inside, vocabulary)) {
    matrix = is_nested_list ? replaced(group, "\n", " ") : std::string(inside);
    matrix = matrix_start + matrix + matrix_end;
  } else {
    return false;
  }
  text.replace(start, std::string::npos, matrix);
  return true;
}

}  // namespace

std::string with_matrices_enclosed(std::string_view text, const Vocabulary& vocabulary) {
  constexpr std::size_t none = std::string::npos;
  std::string result;
  std::vector<std::size_t> open;
  std::size_t bar = none;
  bool is_in_matrix = false;
  for (const char c : text) {
    result += c;
    if (c == matrix_start || c == matrix_end) is_in_matrix = c == matrix_start;
    if (is_in_matrix) continue;
    if (c == '|' && vocabulary.is_determinant) {
      const bool is_pair =
          bar < result.size() - 1 && result[bar] == '|' && (open.empty() || open.back() < bar);
      bar = is_pair && enclose_group(result, bar, vocabulary) ? none : result.size() - 1;
    } else if (nesting_of(c) > 0) {
      if (open.size() == limits::nesting) open.erase(open.begin());
      open.push_back(result.size() - 1);
    } else if (nesting_of(c) < 0 && !open.empty()) {
      enclose_group(result, open.back(), vocabulary);
      open.pop_back();
    }
  }
  return result;
}

}  // namespace pivotwise
