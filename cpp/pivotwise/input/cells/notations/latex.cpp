#include <algorithm>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

constexpr auto npos = std::string_view::npos;

std::string without_comments(std::string_view text) {
  std::string kept;
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    std::size_t at = line.find('%');
    while (at != npos && at > 0 && line[at - 1] == '\\' && (at < 2 || line[at - 2] != '\\'))
      at = line.find('%', at + 1);
    kept.append(line.substr(0, at)) += '\n';
  }
  return kept;
}

struct Environment {
  std::string_view name;
  std::string_view before;
  std::string_view body;
  std::string_view after;
  /// Whether the environment may have headings, as tabular may and pmatrix may not.
  bool is_table = false;
};

void skip_argument(std::string_view& text, char opening) {
  take_while(text, is_space);
  if (text.starts_with(opening)) take_group(text);
}

std::optional<Environment> find_environment(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != npos; at = text.find('\\', at + 1)) {
    std::string_view rest = text.substr(at + 1);
    const std::string_view command = take_while(rest, is_letter);
    take_while(rest, is_space);
    if (!rest.starts_with('{')) continue;
    if (is_listed(command, "matrix pmatrix bmatrix bordermatrix mqty pmqty bmqty vmqty")) {
      const std::string_view body = take_group(rest);
      return Environment{command, text.substr(0, at), body, rest, command == "bordermatrix"};
    }
    if (command != "begin") continue;
    rest.remove_prefix(1);
    const std::string_view name = take_while(rest, [](char c) { return is_letter(c) || c == '*'; });
    const std::string lower = lowercase(name);
    const bool has_columns = contains(lower, "array") || lower.starts_with("tabular");
    if (!take(rest, "}") || lower.starts_with("eqnarray") ||
        !(has_columns || contains(lower, "matrix")))
      continue;
    skip_argument(rest, '[');
    if (has_columns || name == "amatrix") skip_argument(rest, '{');
    const std::string end = "\\end{" + std::string(name) + "}";
    const std::size_t length = rest.find(end);
    if (length == npos) throw Error("syntax", say::UnclosedEnvironment{.end = excerpt(end)});
    return Environment{name, text.substr(0, at), rest.substr(0, length),
                       rest.substr(length + end.size()), lower.starts_with("tabular")};
  }
  return {};
}

TextMatrix read_body(std::string_view source) {
  std::string body = replaced(replaced(source, "&amp;", "&"), "$", "");
  for (const char* rule : {"\\hline", "\\hdashline", "\\toprule", "\\midrule", "\\bottomrule",
                           "\\vline", "\\noalign{\\medskip}"}) {
    body = replaced(body, rule, "");
  }
  // Chat programs and Markdown halve the backslashes that end a row.
  body = contains(body, "\\\\") || contains(body, "\\cr")
             ? replaced(replaced(body, "\\cr", "\\\\"), "\\newline", "\\\\")
             : replaced(replaced(body, "\\\n", "\\\\"), "\\ ", "\\\\");
  std::replace(body.begin(), body.end(), '\n', ' ');
  TextMatrix cells;
  for (std::string_view rest = body; !rest.empty();) {
    std::string_view row = rest.substr(0, rest.find("\\\\"));
    rest.remove_prefix(std::min(rest.size(), row.size() + 2));
    take(rest, "*");
    if (rest.starts_with('[')) take_until(rest, ']');
    if (trim(row).empty()) continue;
    start_row(cells);
    for (bool more = true; more;) {
      more = contains(row, '&');
      const std::string_view cell = trim(take_until(row, '&'));
      if (cell != "|" && cell != "\\mid" && cell != "\\vert") put_cell(cells, cell);
    }
  }
  return cells;
}

constexpr std::string_view spacers = R"(\, \; \! \quad \qquad ~ \displaystyle)";

/// The part of the same formula that stands before the matrix and its opening bracket.
std::string_view factor_before(std::string_view text) {
  for (const char* start : {"=", "$", "\\[", "\\(", ">", "&", "\\displaystyle", "\n\n", "\\equiv",
                            "\\approx", "\\sim"}) {
    if (const std::size_t at = text.rfind(start); at != npos)
      text.remove_prefix(at + std::string_view(start).size());
  }
  if (const std::size_t at = text.rfind("\\begin{"); at != npos) {
    text.remove_prefix(at);
    take_until(text, '}');
  }
  for (std::size_t size = 0; size != text.size();) {
    size = (text = trim(text)).size();
    for (
        const std::string_view list :
        {spacers,
         std::string_view(
             R"x(\{ { ( [ | \left \lbrack \lvert \vert \big \Big \bigg \Bigg \bigl \Bigl \biggl \det)x")}) {
      for (std::string_view rest = list; !rest.empty();) take_last(text, take_until(rest, ' '));
    }
  }
  return text;
}

/// The part of the same formula that stands after the matrix and its closing bracket.
std::string_view factor_after(std::string_view text) {
  for (const char* end :
       {"=", "$", "\\]", "\\)", "<", "\\end{", "\n\n", "\\label", "\\tag", "\\quad", "\\qquad"}) {
    text = text.substr(0, text.find(end));
  }
  for (std::size_t size = 0; size != text.size();) {
    size = (text = trim(text)).size();
    for (
        const std::string_view list :
        {spacers,
         std::string_view(
             R"x(\} } ) ] | . , ; \right \rbrack \rvert \vert \biggr \bigr \Bigr \bigg \Bigg \big \Big)x")}) {
      for (std::string_view rest = list; !rest.empty();) take(text, take_until(rest, ' '));
    }
  }
  return text;
}

}  // namespace

std::optional<Draft> read_latex(std::string_view text, Notes& /*notes*/) {
  if (!contains(text, '\\')) return {};
  const std::string source = without_comments(text);
  const auto found = find_environment(source);
  if (!found) {
    // Without an environment, only rows such as "1 & 2 \\ 3 & 4" count as LaTeX.
    if (!contains(source, '&') || !contains(source, "\\\\")) return {};
    return Draft{say::SeenLatexRows{}, read_body(source)};
  }
  if (find_environment(found->body) || find_environment(found->after)) {
    refuse_several_matrices();
  }
  Draft draft{.evidence = say::SeenLatexEnvironment{.name = excerpt(found->name)},
              .cells = read_body(found->body),
              .separators = CellOrigin::typed};
  if (found->is_table) {
    draft.headings = FirstRowHint::unknown;
  } else {
    draft.before = factor_before(found->before);
    draft.after = factor_after(found->after);
  }
  return draft;
}

}  // namespace pivotwise
