#include <cstdint>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/cells/notations/notations.hpp"
#include "pivotwise/input/cells/shape.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// The words of a file after its banner, without comments.
class WordReader {
 public:
  explicit WordReader(std::string_view text) : rest_(text) {}

  [[noreturn]] static void fail(const Message& message) { throw Error("syntax", message); }
  [[nodiscard]] std::size_t line() const { return line_; }

  bool at_end() {
    for (;; ++line_) {
      take_while(rest_, [](char c) { return c == ' ' || c == '\t'; });
      if (!rest_.starts_with('%') && !rest_.starts_with('\n')) return rest_.empty();
      take_until(rest_, '\n');
    }
  }

  std::string_view next() {
    if (at_end()) fail(say::MarketEndsEarly{.line = line_});
    return take_while(rest_, [](char c) { return !is_space(c); });
  }

  std::size_t count() {
    const std::string_view word = next();
    if (!is_digits(word)) fail(say::MarketNotWhole{.line = line_, .text = excerpt(word)});
    return *to_count(word);
  }

  /// `Outside` is the message for an index that is not from 1 to `size`.
  template <class Outside>
  std::size_t index(std::size_t size) {
    const std::size_t k = count();
    if (k == 0 || k > size) fail(Outside{.line = line_, .index = k, .size = size});
    return k - 1;
  }

 private:
  std::string_view rest_;
  std::size_t line_ = 2;
};

std::string negated(std::string_view number) {
  if (take(number, "-")) return std::string(number);
  take(number, "+");
  return "-" + std::string(number);
}

/// Collects entries that come in any order. A place that is given twice holds the sum.
class CoordinateEntries {
 public:
  CoordinateEntries(std::size_t rows, std::size_t columns) : last_(rows, columns, 0) {}

  /// Returns false if the place already had a value.
  bool add(Position at, std::string_view value) {
    text_ += value;
    items_.push_back({static_cast<std::uint32_t>(text_.size()), last_[at]});
    last_[at] = static_cast<std::uint32_t>(items_.size() - 1);
    return items_.back().previous_at_place == 0;
  }

  [[nodiscard]] TextMatrix cells() const {
    return TextMatrix::of(last_.rows(), last_.columns(), [&](Position at) {
      std::string sum;
      for (std::uint32_t k = last_[at]; k != 0; k = items_[k].previous_at_place) {
        sum.append(sum.empty() ? "" : "+")
            .append(text_, items_[k - 1].end, items_[k].end - items_[k - 1].end);
      }
      return sum.empty() ? "0" : sum;
    });
  }

 private:
  /// One value in `text_`. The values of one place form a linked list, which ends at item 0.
  struct Item {
    std::uint32_t end = 0;
    std::uint32_t previous_at_place = 0;
  };
  Matrix<std::uint32_t> last_;
  std::vector<Item> items_{1};
  std::string text_;
};

}  // namespace

std::optional<Draft> read_matrix_market(std::string_view text, Notes& notes) {
  text = trim(text);
  const std::string banner = lowercase(take_until(text, '\n').substr(0, 200));
  if (!banner.starts_with("%%matrixmarket") && !banner.starts_with("%matrixmarket")) return {};
  const Pieces words = split_outside(banner, " \t");
  if (words.size() < 5 || words[1] != "matrix" || !is_listed(words[2], "coordinate array") ||
      !is_listed(words[3], "real double integer unsigned-integer pattern complex") ||
      !is_listed(words[4], "general symmetric skew-symmetric hermitian") ||
      (words[2] == "array" && words[3] == "pattern")) {
    throw Error("syntax", say::MarketBanner{});
  }
  const std::string_view field = words[3];
  const std::string_view symmetry = words[4];
  const bool skew = symmetry == "skew-symmetric";
  const bool mirrored = symmetry != "general";

  WordReader file(text);
  const std::size_t rows = file.count();
  const std::size_t columns = file.count();
  check_size(rows, columns);
  if (mirrored && rows != columns) WordReader::fail(say::MarketNotSquare{.line = file.line()});
  CoordinateEntries entries(rows, columns);
  const auto read_entry = [&](Position at) {
    const std::string real(field == "pattern" ? "1" : file.next());
    const std::string imaginary(field == "complex" ? file.next() : "");
    const auto value = [](const std::string& re, const std::string& im) {
      return im.empty() ? re : re + "+" + im + "*i";
    };
    if (skew && at.row == at.column && real.find_first_of("123456789") < real.find_first_of("eE")) {
      WordReader::fail(say::MarketSkewDiagonal{.line = file.line()});
    }
    if (!entries.add(at, value(real, imaginary))) {
      notes.add("repeated", say::MarketRepeated{.row = at.row + 1, .column = at.column + 1});
    }
    if (!mirrored || at.row == at.column) return;
    const bool conjugate = !imaginary.empty() && symmetry != "symmetric";
    entries.add({at.column, at.row},
                value(skew ? negated(real) : real, conjugate ? negated(imaginary) : imaginary));
  };

  if (words[2] == "coordinate") {
    const std::size_t count = file.count();
    if (count > 2 * limits::order * limits::columns) check_size(count, count);
    for (std::size_t k = 0; k < count; ++k) {
      const std::size_t row = file.index<say::MarketRowOutside>(rows);
      read_entry({row, file.index<say::MarketColumnOutside>(columns)});
    }
  } else {
    for (std::size_t j = 0; j < columns; ++j) {
      for (std::size_t i = skew ? j + 1 : mirrored ? j : 0; i < rows; ++i) read_entry({i, j});
    }
    notes.add("by-column", say::MarketByColumn{});
  }
  if (!file.at_end()) WordReader::fail(say::MarketExtraEntries{.line = file.line()});
  if (field == "pattern") notes.add("pattern", say::MarketPattern{});
  if (mirrored) {
    notes.add("symmetry", say::MarketSymmetry{.symmetry = symmetry});
  }
  return Draft{say::SeenMatrixMarket{}, entries.cells()};
}

}  // namespace pivotwise
