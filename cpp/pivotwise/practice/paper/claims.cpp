#include "pivotwise/practice/paper/claims.hpp"

#include <algorithm>

#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/practice/paper/marks.hpp"

namespace pivotwise {
namespace {

/// Whether `text` has one of `phrases`, which have commas between them.
bool has_any(std::string_view text, std::string_view phrases) {
  while (!phrases.empty()) {
    if (contains(text, take_until(phrases, ','))) return true;
  }
  return false;
}

/// A name in lower case, without its spaces and brackets.
std::string squeezed(std::string_view name) {
  std::string plain = lowercase(name);
  std::erase_if(plain, [](char c) { return contains(" (){}", c); });
  return plain;
}

/// `line` from its mathematics on: "So the answer is: x = 2." gives "x = 2".
std::string_view without_opening_words(std::string_view line) {
  const std::size_t colon = line.substr(0, line.find_first_of("={")).rfind(':');
  if (colon != std::string_view::npos && colon + 1 < line.size()) line.remove_prefix(colon + 1);
  for (;;) {
    line = trim(line);
    std::string_view rest = line;
    const std::string word = lowercase(take_while(rest, is_letter));
    const bool is_opening = (word.size() > 2 || is_listed(word, "so we is of")) &&
                            !has_any(word, "det,rank,span,sqrt") && !trim(rest).starts_with('=');
    if (!is_opening && !take_arrow(rest) && !take(rest, ",")) break;
    line = rest;
  }
  while (take_last(line, ".") || take_last(line, ",") || take_last(line, "✓")) line = trim(line);
  return line;
}

/// Whether `line` sets a parameter, as "for k = 1" does.
bool sets_parameter(std::string_view line, const Vocabulary& vocabulary) {
  for (const std::string& name : vocabulary.parameters) {
    for (std::string_view rest = line; contains(rest, '=');) {
      std::string_view left = trim(take_until(rest, '='));
      if (!take_last(left, name)) continue;
      const bool is_spaced = left.empty() || left.back() == ' ';
      left = trim(left);
      if (left.empty() || contains(",;:(", left.back()) || (is_spaced && is_letter(left.back())))
        return true;
    }
  }
  return false;
}

std::optional<Claim> claim_in_words(const std::string& lower, const Vocabulary& vocabulary) {
  std::string_view bare = without_opening_words(lower);
  if (bare.empty()) bare = lower;
  if (vocabulary.has_b) {
    if (has_any(lower, "no unique,not unique,not inconsistent")) return std::nullopt;
    if (has_any(lower, "no solution,inconsistent,not consistent,unsolvable,not solvable,∅") ||
        squeezed(lower) == "none" || bare.ends_with("{}") || bare.ends_with("{ }"))
      return Claim::no_solution;
    if (contains(lower, '=')) return std::nullopt;
    if (has_any(lower, "infinite,many solutions")) return Claim::many_solutions;
    if (has_any(lower, "unique,one solution") && !contains(lower, '(')) return Claim::one_solution;
  } else if (vocabulary.is_inverse || vocabulary.is_determinant) {
    if (has_any(lower, "nonsingular,non-singular,not singular")) return Claim::invertible;
    if (has_any(lower,
                "no inverse,not invertible,n't invertible,noninvertible,non-invertible,singular,"
                "not exist,n't exist,not have an inverse,be inverted") ||
        is_listed(squeezed(lower), "none dne"))
      return Claim::no_inverse;
    if (has_any(lower, "is invertible,inverse exists")) return Claim::invertible;
  }
  return std::nullopt;
}

/// The value at the end of "det A = 2·5 = 10" or "the rank is 2", if the line opens on a name of
/// the list.
std::optional<std::string_view> value_named(std::string_view line, std::string_view names) {
  std::size_t end = line.find('=');
  std::size_t start = line.rfind('=');
  if (end == std::string_view::npos) {
    end = std::min(line.find(" is "), line.rfind(' '));
    if (end == std::string_view::npos) return std::nullopt;
    start = end + (line.substr(end).starts_with(" is ") ? 3 : 0);
  }
  if (!is_listed(squeezed(line.substr(0, end)), names)) return std::nullopt;
  std::string_view value = line.substr(start + 1);
  for (const char* after : {", ", "≠", "→", " so "}) value = value.substr(0, value.find(after));
  return trim(value);
}

}  // namespace

std::optional<Statement> statement_in(std::string_view line, const Vocabulary& vocabulary) {
  const auto made = [&](Claim claim, std::string_view value = {}) {
    return Statement{claim, std::string(line), std::string(value)};
  };
  if (sets_parameter(line, vocabulary)) return made(Claim::special_case);
  const std::string lower = lowercase(line);
  // "If det A = 0, there is no inverse" claims nothing.
  if (lower.starts_with("if ") || has_any(lower, " if ,whether,?")) return std::nullopt;
  if (const auto claim = claim_in_words(lower, vocabulary)) return made(*claim);
  const std::string_view bare = without_opening_words(line);
  if (const auto rank = value_named(bare, "rank ranka rankofa rk rka rg rga");
      rank && is_digits(*rank) && !vocabulary.has_b)
    return made(Claim::rank, *rank);
  if (!vocabulary.has_b && (vocabulary.is_determinant || vocabulary.is_inverse)) {
    if (vocabulary.is_determinant && bare.starts_with('='))
      return made(Claim::determinant, trim(bare.substr(bare.rfind('=') + 1)));
    if (const auto value = value_named(bare, "d det deta |a| Δ determinant determinantofa"))
      return made(Claim::determinant, *value);
  }
  const bool has_vector = bare.find_first_of("([{") != std::string_view::npos &&
                          bare.find_first_of(",;") != std::string_view::npos;
  if (vocabulary.has_b && !has_any(lower, "det,rank") &&
      (contains(bare, '=') || has_vector || has_any(lower, "∈,free,arbitrary")))
    return made(Claim::solution, bare);
  return std::nullopt;
}

bool names_inverse(std::string_view name) {
  const std::string plain = squeezed(without_opening_words(name));
  const std::string lower = lowercase(name);
  std::string_view ending = trim(lower);
  while (take_last(ending, ":") || take_last(ending, " is") || take_last(ending, " of a")) {
  }
  return is_listed(plain, "a^-1 a-1 a⁻¹ a**-1 inva ainv a_inv inv") ||
         ((ending.ends_with("inverse") || ending.ends_with("answer")) &&
          !has_any(lower, "find,comput,calculat"));
}

bool names_other_matrix(std::string_view name, const Vocabulary& vocabulary) {
  const std::string plain = squeezed(name);
  if (names_inverse(name)) return !vocabulary.is_inverse;
  return has_any(plain, "adj,cof,^t,ᵀ,transpose,^-1,⁻¹") ||
         (vocabulary.is_inverse && (plain == "c" || contains(plain, "minors"))) ||
         is_listed(plain, "i l p e e1 e2 e3 e_1 e_2 e_3");
}

}  // namespace pivotwise
