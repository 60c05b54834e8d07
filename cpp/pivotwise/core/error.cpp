#include "pivotwise/core/error.hpp"

namespace pivotwise {

Error::Error(const char* code, const std::string& message, std::optional<std::size_t> row,
             std::optional<std::size_t> column)
    : std::runtime_error(message), code_(code), row_(row), column_(column) {}

Error Error::at(Position place) const {
  return {code_, "R" + place_name(place).substr(1) + ": " + what(), place.row, place.column};
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 40;
  if (text.size() <= longest) return "“" + std::string(text) + "”";
  std::size_t end = longest;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80) --end;
  return "“" + std::string(text.substr(0, end)) + "” (shortened)";
}

std::string count_of(std::size_t count, std::string_view one, std::string_view many) {
  return std::to_string(count) + " " + std::string(count == 1 ? one : many);
}

std::string place_name(Position place) {
  return "row " + std::to_string(place.row + 1) + ", column " + std::to_string(place.column + 1);
}

}  // namespace pivotwise
