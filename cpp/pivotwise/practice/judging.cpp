#include "pivotwise/practice/judging.hpp"

#include <algorithm>

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/practice/attempts.hpp"

namespace pivotwise {

std::size_t decimal_places(std::string_view text) {
  take_while(text, [](char c) { return c != '.' && c != ','; });
  return !text.empty() && is_digits(text.substr(1)) ? text.size() - 1 : 0;
}

bool is_within_places(const AnyNumbers& numbers, const AnyValue& a, const AnyValue& b,
                      std::size_t places) {
  if (numbers.digits() > 0 || !numbers.modulus().is_zero()) return false;
  const RationalFunction gap = numbers.exact(numbers.add(a, numbers.negate(b)));
  if (numbers.is_equal(a, b)) return true;
  return gap.is_constant() && gap.top.leading().is_real() &&
         Rationals::is_larger(Rationals::scaled(1, -static_cast<int>(places)),
                              Radicals::approximate(gap.top.leading()));
}

bool is_rounded(const AnyNumbers& numbers, const WrittenValue& written, const AnyValue& expected) {
  const std::size_t places = decimal_places(written.mark.written);
  return places > 1 && is_within_places(numbers, written.value, expected, places);
}

bool is_only_rounded(const Mark& mark) {
  return std::find(mark.slips.begin(), mark.slips.end(), Slip::rounded) != mark.slips.end();
}

namespace {

/// The value of a text such as "-12" or "3/4", which needs none of the reader.
std::optional<Rational> small_fraction(std::string_view text) {
  constexpr std::size_t longest = 9;
  const int sign = take(text, "-") ? -1 : 1;
  const std::string_view top = take_while(text, is_digit);
  const std::string_view bottom = take(text, "/") ? take_while(text, is_digit) : "1";
  const std::size_t divisor = to_count(bottom).value_or(0);
  if (!text.empty() || top.empty() || top.size() > longest || bottom.size() > longest ||
      divisor == 0)
    return std::nullopt;
  const Integer whole = sign * static_cast<int>(to_count(top).value_or(0));
  return divisor == 1 ? Rational(whole) : Rationals::fraction(whole, divisor);
}

void mark_unreadable(Mark& mark, const Message& cause) {
  mark.verdict = Verdict::unreadable;
  mark.message = cause.in_english();
  mark.cause = cause;
}

}  // namespace

std::string as_cell(std::string_view text) {
  Notes unused;
  return std::string(read_cells(TextMatrix{{text}}, unused)(0, 0));
}

WrittenValue read_value(const Problem& problem, std::string_view text) {
  WrittenValue written{{.written = std::string(trim(text))}};
  if (written.mark.written.empty()) return written;
  bool is_number = false;
  try {
    if (const auto small = small_fraction(written.mark.written)) {
      written.value = problem.numbers.from(*small);
      written.mark.verdict = Verdict::wrong;
      return written;
    }
    const RationalFunction value = problem.entries.value_of(as_cell(text));
    is_number = true;
    written.mark.verdict = Verdict::wrong;
    written.value = problem.numbers.from(value);
  } catch (const Error& error) {
    // A number that the system lacks, such as a root among fractions, is simply wrong.
    if (is_number && std::string_view(error.code()) == "unsupported") return written;
    mark_unreadable(written.mark, error.message());
  }
  return written;
}

Mark judge_value(const AnyNumbers& numbers, const WrittenValue& written, const AnyValue& truth,
                 const AnyValue& expected, const std::function<SlipValues()>& slips) {
  Mark mark = written.mark;
  if (!written.value) return mark;
  const auto equals = [&](const AnyValue& value) {
    return value && numbers.is_equal(value, written.value);
  };
  if (equals(truth) || equals(expected)) {
    mark.verdict = equals(truth) ? Verdict::right : Verdict::follows;
    return mark;
  }
  for (const auto& [slip, value] : slips()) {
    if (equals(value) && std::find(mark.slips.begin(), mark.slips.end(), slip) == mark.slips.end())
      mark.slips.push_back(slip);
  }
  if (is_rounded(numbers, written, expected)) mark.slips.push_back(Slip::rounded);
  return mark;
}

Mark judge_label(std::string_view text, const std::string& expected, const std::string& stale,
                 std::optional<Slip> slip) {
  Mark mark{.written = std::string(trim(text))};
  if (mark.written.empty()) return mark;
  const auto label = label_in(text);
  mark.verdict = label == expected ? Verdict::right : Verdict::wrong;
  if (!label) mark_unreadable(mark, say::NotALabel{.text = excerpt(mark.written)});
  if (mark.verdict == Verdict::wrong && slip && label == stale) mark.slips.push_back(*slip);
  return mark;
}

}  // namespace pivotwise
