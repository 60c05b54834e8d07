#include "pivotwise/practice/paper/marks.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "pivotwise/core/limits.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/input/text/unicode.hpp"
#include "pivotwise/practice/paper/markdown.hpp"

namespace pivotwise {
namespace {

/// A plain form, and then its spellings with spaces between them.
using Spellings = std::initializer_list<std::pair<const char*, const char*>>;

/// A longer spelling comes before one that it starts with.
const Spellings signs{
    {"↔", "<--> <-> <=> ⇔ ⟷ ⟺ ⇄ ⇆ ⇌"},
    {"→", "------> -----> ----> ---> --> -> ==> => ⇒ ⟶ ⟹ ↦ ⇝ ∴"},
    {"←", "<-- <- ⟵ :="},
    {"~", "∼"},
    {"≠", "!= =/="},
    {"=", "≡"},
    {"≈", "≃ ≅"},
    {"±", "+/-"},
    {".", "。"},
    {"|", "│ ┃ ¦ ┆ ┊ ∣ ⎡ ⎢ ⎣ ⎤ ⎥ ⎦ ⎛ ⎜ ⎝ ⎞ ⎟ ⎠"},
    {"*", "· × ⋅ ∙ ∗"},
    {"", "$ \1 \2"},
};

const Spellings commands{
    {"↔", "leftrightarrow longleftrightarrow Leftrightarrow Longleftrightarrow iff"},
    {"→",
     "to rightarrow longrightarrow Rightarrow Longrightarrow mapsto leadsto implies therefore"},
    {"←", "gets leftarrow longleftarrow"},
    {"~", "sim thicksim"},
    {"≠", "ne neq"},
    {"=", "equiv"},
    {"≈", "approx simeq"},
    {" mod ", "mod bmod pmod"},
    {"∈", "in"},
    {"∅", "emptyset varnothing"},
    {"|", "mid vert lvert rvert vline vrule"},
    {"*", "cdot times"},
    {"  ", "quad qquad"},
    {"det", "det"},
    {"ρ", "rho"},
    {"λ", "lambda"},
    {"χ", "chi"},
    {"±", "pm"},
    {"ker", "ker"},
    {"", "left right middle big Big bigl bigr Bigl Bigr bigg hline displaystyle nonumber"},
};

/// Removes a group such as {…} or […], and returns what was inside. An unclosed one stays.
std::string_view take_argument(std::string_view& text, char opening) {
  int depth = 0;
  constexpr std::size_t longest = 2000;
  for (std::size_t k = 0; text.starts_with(opening) && k < std::min(longest, text.size()); ++k) {
    depth += nesting_of(text[k]);
    if (depth > 0) continue;
    const std::string_view inside = text.substr(1, k - 1);
    text.remove_prefix(k + 1);
    return inside;
  }
  return {};
}

void append_plain(std::string& plain, std::string_view text, std::size_t depth);

/// `text` starts after the backslash.
void append_command(std::string& plain, std::string_view& text, std::size_t depth) {
  const auto append_argument = [&](char opening, const char* after) {
    append_plain(plain, take_argument(text, opening), depth + 1);
    plain += after;
  };
  const std::string_view name = take_while(text, is_letter);
  if (name.empty()) {
    if (take(text, "\\")) {
      take_argument(text, '[');
      take_while(text, is_space);
      plain += '\n';
    } else if (!text.empty() && contains("[](),;:! ", text.front())) {
      plain += text.front() == ' ' ? " " : "";
      text.remove_prefix(1);
    } else if (!text.starts_with('{') && !text.starts_with('}')) {
      plain += '\\';
    }
  } else if (name == "begin" || name == "end") {
    const std::string_view environment = take_argument(text, '{');
    const bool has_columns = is_listed(environment, "array tabular");
    if (name == "begin") take_argument(text, '[');
    if (name == "begin" && (has_columns || environment == "amatrix")) take_argument(text, '{');
    const bool is_matrix = has_columns || contains(environment, "matrix");
    plain += !is_matrix ? '\n' : name == "begin" ? matrix_start : matrix_end;
  } else if (is_listed(name, "xrightarrow xRightarrow xleftrightarrow overset underset stackrel")) {
    plain += '\n';
    append_argument('[', "\n");
    append_argument('{', "\n");
    if (name.front() == 'x') {
      plain += "→";
    } else {
      append_argument('{', " ");
    }
  } else if (is_listed(
                 name,
                 "text textrm mathrm operatorname mathbf mathbb mathcal vec boxed substack")) {
    append_argument('{', "");
  } else {
    for (const auto& [form, names] : commands) {
      if (!is_listed(name, names)) continue;
      if (name == "left" || name == "right") take(text, ".");
      plain += form;
      return;
    }
    (plain += '\\') += name;
  }
}

bool take_sign(std::string& plain, std::string_view& text) {
  for (const auto& [form, list] : signs) {
    for (std::string_view spellings = list; !spellings.empty();) {
      if (!take(text, take_until(spellings, ' '))) continue;
      plain += form;
      return true;
    }
  }
  return false;
}

void append_plain(std::string& plain, std::string_view text, std::size_t depth) {
  const auto is_ordinary = [](char c) { return is_digit(c) || is_letter(c) || is_space(c); };
  while (!text.empty()) {
    const bool is_minus = text.size() > 1 && text[0] == '-' && is_digit(text[1]);
    if (depth < limits::nesting && take(text, "\\")) {
      append_command(plain, text, depth);
    } else if (is_ordinary(text.front()) || is_minus || !take_sign(plain, text)) {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
}

constexpr std::array arrows{"→", "↔", "~"};

}  // namespace

std::string with_plain_marks(std::string_view text) {
  std::string plain;
  append_plain(plain, without_markdown(normalise(text)), 0);
  return plain;
}

bool take_arrow(std::string_view& text) {
  const bool found =
      std::any_of(arrows.begin(), arrows.end(), [&](const char* one) { return take(text, one); });
  if (found) text = trim(text);
  return found;
}

bool take_last_arrow(std::string_view& text) {
  const bool found = std::any_of(arrows.begin(), arrows.end(),
                                 [&](const char* one) { return take_last(text, one); });
  if (found) text = trim(text);
  return found;
}

}  // namespace pivotwise
