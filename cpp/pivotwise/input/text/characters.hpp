#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Small operations on UTF-8 text. None depends on the locale.
namespace pivotwise {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n'; }

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
inline bool contains(std::string_view text, char c) {
  return text.find(c) != std::string_view::npos;
}

/// Removes `prefix` from the front of `text`, if it is there.
inline bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Removes `suffix` from the back of `text`, if it is there.
inline bool take_last(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

/// Removes and returns the leading characters that pass `test`.
template <class Test>
std::string_view take_while(std::string_view& text, Test test) {
  std::size_t length = 0;
  while (length < text.size() && test(text[length])) ++length;
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

/// Removes the text up to and including `separator`, and returns what stood before it.
std::string_view take_until(std::string_view& text, char separator);

std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);

/// Whether `text` is one or more digits.
bool is_digits(std::string_view text);

/// The value of a run of digits; a huge one gives 10^9 or just above.
std::optional<std::size_t> to_count(std::string_view text);

/// Removes and returns the first character; a malformed byte gives U+FFFD. Requires text.
char32_t take_character(std::string_view& text);
void append_character(std::string& text, char32_t character);

}  // namespace pivotwise
