#include "pivotwise/input/cells/separators.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

bool in_numeral(char c) { return is_digit(c) || c == '.' || c == ',' || c == '\''; }

/// Whether `whole` is digits in groups of three, or in India's groups of two and a last of three.
bool is_grouped(std::string_view whole, char mark) {
  const std::string_view first = take_while(whole, is_digit);
  if (first.empty() || first.size() > 3 || first[0] == '0') return false;
  std::size_t size = 0;
  while (!whole.empty() && whole[0] == mark) {
    whole.remove_prefix(1);
    size = take_while(whole, is_digit).size();
    if (size != 3 && (size != 2 || mark != ',')) return false;
  }
  return whole.empty() && size == 3;
}

/// `numeral` in plain form if `point` is its decimal mark; nothing if that cannot be.
std::optional<std::string> read_with(std::string_view numeral, char point) {
  const bool has_point = contains(numeral, point);
  const std::string_view whole = take_until(numeral, point);
  const bool whole_fits = is_digits(whole) || (whole.empty() && point == '.') ||
                          is_grouped(whole, point == '.' ? ',' : '.') || is_grouped(whole, '\'') ||
                          is_grouped(whole, ' ');
  if (!whole_fits) return {};
  std::string plain(whole);
  std::erase_if(plain, [](char c) { return !is_digit(c); });
  if (!has_point) return plain;
  std::string fraction(numeral);
  std::erase(fraction, '\'');
  if (!is_digits(fraction) && !(fraction.empty() && (point == '.' || whole == "0"))) return {};
  return plain + "." + fraction;
}

/// Calls `visit` with each numeral of `cell` and each piece between them.
template <class Visit>
void for_numerals(std::string_view cell, Visit visit) {
  std::string_view bare = cell;
  visit(take_while(bare, [](char c) { return c == '-' || c == '+'; }), false);
  // Spaces group digits only in a cell that is one number, so 1 200/300 stays a mixed fraction.
  if (contains(bare, ' ') && (read_with(bare, '.') || read_with(bare, ',')))
    return visit(bare, true);
  // The comma of Rational(1,2) parts arguments.
  if (contains(bare, "Rational") || contains(bare, "Fraction")) return visit(bare, false);
  while (!bare.empty()) {
    visit(take_while(bare, [](char c) { return !is_digit(c); }), false);
    if (!bare.empty()) visit(take_while(bare, in_numeral), true);
  }
}

/// Drops a currency sign, and turns an accountant's (5) into -5.
std::string without_money(std::string_view cell, Source source, Notes& notes) {
  std::string text = replaced(cell, "{,}", ",");
  if (std::none_of(text.begin(), text.end(), is_digit)) return text;
  for (const char* sign : {"\\$", "$", "€", "£", "¥", "₹"}) {
    if (!contains(text, sign)) continue;
    text = trim(replaced(text, sign, ""));
    notes.add("currency", say::CurrencyLeftOut{});
  }
  std::string_view inside = text;
  if (source != Source::typed && take(inside, "(") && take_last(inside, ")") && !inside.empty() &&
      std::all_of(inside.begin(), inside.end(), in_numeral)) {
    notes.add("accounting", say::AccountingNegative{.cell = excerpt(cell)});
    return "-" + std::string(inside);
  }
  return text;
}

}  // namespace

TextMatrix with_plain_numbers(TextMatrix cells, Source source, Notes& notes) {
  bool has_points = false;
  bool has_commas = false;
  bool has_work = false;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    has_work = has_work ||
               cells.joined(i).find_first_of(",' $(\xE2\xC2") != std::string_view::npos ||
               (source != Source::typed && contains(cells.joined(i), '.'));
  }
  if (!has_work) return cells;
  for (std::size_t i = 0; i < cells.rows(); ++i) {
    for (std::size_t j = 0; j < cells.columns(); ++j) {
      for_numerals(replaced(cells(i, j), "{,}", ","), [&](std::string_view piece, bool is_numeral) {
        if (!is_numeral || is_digits(piece)) return;
        const bool by_point = read_with(piece, '.').has_value();
        const bool by_comma = read_with(piece, ',').has_value();
        has_points = has_points || (by_point && !by_comma);
        has_commas = has_commas || (by_comma && !by_point);
      });
    }
  }

  const auto plain = [&](std::string_view numeral, Position at) {
    const auto by_point = read_with(numeral, '.');
    const auto by_comma = read_with(numeral, ',');
    if (!by_point && !by_comma) return std::string(numeral);
    bool comma = !by_point;
    const bool is_open = by_point && by_comma && by_point != by_comma;
    const bool dotted = contains(numeral, '.');
    if (is_open && !(dotted && source == Source::typed)) {
      if (has_points && has_commas) {
        throw Error("ambiguous",
                    say::TwoDecimalMarks{
                        .numeral = excerpt(numeral), .first = *by_point, .second = *by_comma})
            .at(at);
      }
      comma = has_commas || (!has_points && !dotted && source == Source::semicolons);
    }
    const std::string& value = comma ? *by_comma : *by_point;
    const bool decimal_comma = comma && contains(numeral, ',');
    if (decimal_comma) {
      notes.add("comma", say::DecimalCommas{.numeral = excerpt(numeral), .value = excerpt(value)});
    }
    if (value.size() != numeral.size()) {
      notes.add("thousands",
                say::ThousandsLeftOut{.numeral = excerpt(numeral), .value = excerpt(value)});
    } else if (is_open && dotted && source == Source::semicolons && !has_points) {
      notes.add("point", say::DecimalPoints{.numeral = excerpt(numeral)});
    }
    return value;
  };
  return TextMatrix::of(cells.rows(), cells.columns(), [&](Position at) {
    if (is_digits(cells[at])) return std::string(cells[at]);
    std::string text;
    for_numerals(without_money(cells[at], source, notes),
                 [&](std::string_view piece, bool is_numeral) {
                   text += is_numeral && !is_digits(piece) ? plain(piece, at) : std::string(piece);
                 });
    return text;
  });
}

}  // namespace pivotwise
