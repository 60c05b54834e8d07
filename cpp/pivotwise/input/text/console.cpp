#include "pivotwise/input/text/console.hpp"

#include <algorithm>

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// Takes `opening`, a number and `closing`, as in "In[3]:=".
bool take_numbered(std::string_view& line, std::string_view opening, std::string_view closing) {
  std::string_view rest = line;
  if (!take(rest, opening) || take_while(rest, is_digit).empty() || !take(rest, closing))
    return false;
  line = rest;
  return true;
}

bool take_prompt(std::string_view& line) {
  for (const char* prompt : {">>>", ">>", "julia>", "sage:", ">"}) {
    if (take(line, prompt)) return true;
  }
  return take_numbered(line, "In[", "]:=") || take_numbered(line, "In [", "]:") ||
         take_numbered(line, "(%i", ")") || take_numbered(line, "octave:", ">");
}

/// Replaces "Out[1]=" or "(%o1)" by spaces. The columns stay aligned, since Maxima draws a matrix
/// around its label.
std::string without_output_label(std::string_view line) {
  std::string_view rest = trim(line);
  if (take_numbered(rest, "Out[", "]")) {
    take_while(rest, [](char c) { return c == '/' || is_letter(c); });
    if (!take(rest, "=")) take(rest, ":");
  } else if (!take_numbered(rest, "(%o", ")")) {
    return std::string(line);
  }
  return std::string(static_cast<std::size_t>(rest.data() - line.data()), ' ').append(rest);
}

bool is_comment(std::string_view line) {
  // #DIV/0! and #N/A are cells, and so is the heading of a column of row numbers.
  const bool is_cell =
      line.size() > 1 && line[0] == '#' &&
      (contains(",;\t#", line[1])
           ? line[1] != '#' || line.starts_with("###,") || line.starts_with("####")
           : is_listed(line.substr(1, line.find_first_of("/!?,;\t ", 1) - 1),
                       "DIV N NV REF VALUE NAME NUM NULL SPILL CALC WERT BEZUG ZAHL undef"));
  return (line.starts_with('#') && !is_cell) || line.starts_with('%') || line.starts_with("// ") ||
         line.starts_with("```") || line.starts_with("(*") || line.starts_with("/*");
}

/// Whether every line is output as knitr quotes it.
bool is_quoted_output(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trim(take_until(text, '\n'));
    if (!line.empty() && !line.starts_with("## ") && !line.starts_with("#> ")) return false;
  }
  return true;
}

}  // namespace

std::string without_console(std::string_view text, Notes& notes) {
  const bool quoted = is_quoted_output(text);
  std::string commands;
  std::string output;
  bool has_output_since_command = true;
  int open_brackets = 0;
  output.reserve(text.size());
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    std::string_view rest = trim(line);
    if (quoted) {
      output.append(rest.substr(std::min<std::size_t>(rest.size(), 2))) += '\n';
    } else if (open_brackets > 0 || take_prompt(rest)) {
      if (open_brackets > 0 && !take(rest, "....:") && !take(rest, "...:") && !take(rest, "..."))
        take(rest, "+ ");
      for (const char c : rest) open_brackets += nesting_of(c);
      commands.append(rest) += '\n';
      has_output_since_command = has_output_since_command && trim(rest).empty();
    } else if (is_comment(rest)) {
      if (!rest.starts_with("```")) notes.add("comments", say::CommentsLeftOut{});
    } else if (!rest.empty() && !(rest.size() == 5 && rest.starts_with("sep="))) {
      if (!has_output_since_command) output.clear();
      has_output_since_command = true;
      output.append(rest[0] == 'O' || rest[0] == '(' ? without_output_label(line) : line) += '\n';
    }
  }
  if (output.empty()) return commands;
  if (!trim(commands).empty()) {
    notes.add("console", say::LastOutputRead{});
  }
  return output;
}

}  // namespace pivotwise
