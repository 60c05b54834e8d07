#include "pivotwise/practice/paper/markdown.hpp"

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

std::string plain_line(std::string_view line) {
  std::string_view rest = trim(line);
  if (rest.starts_with("```")) return {};
  if ((take(rest, "- ") || take(rest, "* ")) &&
      (rest.starts_with('$') || rest.starts_with("\\(") || rest.starts_with("**")))
    line = rest;
  const std::size_t stars = line.find("**");
  const bool has_bold = stars != std::string_view::npos && (stars == 0 || line[stars - 1] == ' ') &&
                        !line.substr(stars).starts_with("** ");
  return replaced(replaced(has_bold ? replaced(line, "**", "") : line, "`", ""), "•", " ");
}

}  // namespace

std::string without_markdown(std::string_view text) {
  std::string plain;
  while (!text.empty()) (plain += plain_line(take_until(text, '\n'))) += '\n';
  return plain;
}

}  // namespace pivotwise
