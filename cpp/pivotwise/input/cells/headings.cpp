#include "pivotwise/input/cells/headings.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/syntax/cell_kind.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

/// A row or a column, seen as a possible list of headings.
class Line {
 public:
  explicit Line(Pieces cells) : cells_(std::move(cells)) {
    kinds_.reserve(cells_.size());
    for (const std::string_view cell : cells_) kinds_.push_back(kind_of(cell));
  }

  [[nodiscard]] std::size_t count(CellKind kind) const {
    return static_cast<std::size_t>(std::count(kinds_.begin(), kinds_.end(), kind));
  }
  [[nodiscard]] std::size_t filled() const { return cells_.size() - count(CellKind::empty); }
  [[nodiscard]] std::size_t texts() const {
    return count(CellKind::word) + count(CellKind::name) + count(CellKind::letter);
  }
  /// Mostly text, and some of it cannot be an entry.
  [[nodiscard]] bool is_words() const {
    return count(CellKind::word) > 0 && count(CellKind::number) < count(CellKind::word);
  }
  /// All text, which may yet be parameters.
  [[nodiscard]] bool is_names() const {
    const bool repeats = cells_.size() > 1 && cells_[0] == cells_[1];
    return filled() > 0 && texts() == filled() && !repeats;
  }
  /// 0, 1, 2, … or 1, 2, 3, …
  [[nodiscard]] bool counts_from(std::size_t first) const {
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      if (to_count(cells_[k]) != first + k) return false;
    }
    return !cells_.empty();
  }
  [[nodiscard]] bool is_index() const { return counts_from(0) || counts_from(1); }
  [[nodiscard]] Message quoted() const {
    std::string text;
    for (const std::string_view cell : cells_) {
      if (!cell.empty()) text.append(text.empty() ? "" : " ").append(cell.substr(0, 50));
    }
    return excerpt(text);
  }

 private:
  Pieces cells_;
  std::vector<CellKind> kinds_;
};

/// The part of a draft that is still taken for the matrix.
class Window {
 public:
  Window(const TextMatrix& draft, Notes& notes) : draft_(draft), notes_(notes) {
    for (std::size_t i = 0; i < draft.rows(); ++i) {
      if (draft.joined(i).size() > draft.length(i)) rows_.push_back(i);
    }
    find_columns();
  }

  void drop_prose() {
    constexpr int most_lines = 100;
    for (int k = 0; k < most_lines && rows_.size() > 1 && is_footer(); ++k) {
      notes_.add("footer", say::FooterLeftOut{.text = row(rows_.size() - 1).quoted()});
      rows_.pop_back();
    }
    for (int k = 0; k < most_lines && rows_.size() > 1 && is_title(); ++k) {
      drop_first_row("title", say::TitleLeftOut{.text = row(0).quoted()});
    }
    find_columns();
    if (rows_.size() < 3 || length(0) > 2 || length(0) == width() || width() + 1 != rows_.size())
      return;
    if (to_count(cell(0, 0)) == width() && to_count(cell(0, length(0) - 1)) == width()) {
      drop_first_row("size", say::SizeLineLeftOut{.text = row(0).quoted()});
    }
  }

  void drop_headings(FirstRow first_row) {
    if (rows_.size() < 2) return;
    const std::size_t height = rows_.size() - 1;
    const bool short_heading = length(0) + 1 == width();
    const bool has_corner = short_heading || cell(0, 0).empty();
    const Line heading = row(0, cell(0, 0).empty() ? 1 : 0);
    const Line labels = first_column(1);
    const bool numeric = has_numeric_body();
    const auto is_text = [&](const Line& line) {
      return line.is_words() || (line.is_names() && numeric);
    };
    if (has_corner && width() > 1 &&
        (is_text(heading) || is_text(labels) || heading.is_words() ||
         (heading.is_index() && labels.is_index() && (heading.counts_from(0) || width() > 2)))) {
      drop_first_row("headings", say::HeadingsLeftOut{.text = row(0).quoted()});
      if (!labels.is_names() && !labels.is_index() && labels.filled() < height) return;
      return drop_labels();
    }
    const bool labelled = labels.is_words() || (is_text(labels) && width() > 1);
    const bool makes_square = height == width() - (labelled ? 1 : 0);
    // Single letters are parameters, unless the matrix is the better for losing them.
    const bool named = heading.is_names() && numeric &&
                       (rows_.size() != width() || labelled || heading.count(CellKind::name) > 0 ||
                        first_row == FirstRow::ruled_off);
    const bool numbered = makes_square && width() > 1 &&
                          (first_row == FirstRow::ruled_off ||
                           (first_row == FirstRow::exported && heading.counts_from(0)));
    const bool crowned =
        labels.is_words() && makes_square && kind_of(cell(0, 0)) != CellKind::number;
    if (heading.is_words() || (named && height > (labelled ? 1 : 0)) || numbered || crowned) {
      const bool indexed =
          labels.is_index() && height + 1 == width() &&
          is_listed(lowercase(cell(0, 0)).substr(0, 7), "id index row unnamed no no. #");
      drop_first_row("headings", say::HeadingsLeftOut{.text = row(0).quoted()});
      if (labelled || indexed) drop_labels();
      return;
    }
    const Line all_labels = first_column(0);
    if (width() > 1 && (all_labels.is_words() ? all_labels.count(CellKind::number) == 0
                                              : is_text(all_labels) && rows_.size() < width())) {
      drop_labels();
    } else if (heading.is_names() && numeric) {
      notes_.add("headings", say::NamesReadAsEntries{.text = heading.quoted()});
    } else if (all_labels.counts_from(0) && rows_.size() + 1 == width() && height > 1) {
      notes_.add("labels", say::CountReadAsEntries{});
    }
  }

  [[nodiscard]] bool is_whole() const {
    std::size_t widest = 0;
    for (std::size_t i = 0; i < draft_.rows(); ++i) widest = std::max(widest, draft_.length(i));
    return rows_.size() == draft_.rows() && columns_.size() == widest;
  }

  [[nodiscard]] TextMatrix cells() const {
    TextMatrix kept;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      kept.add_row();
      for (std::size_t j = 0, end = length(i); j < end; ++j) kept.add_cell(cell(i, j));
    }
    return kept;
  }

 private:
  void find_columns() {
    std::vector<bool> used;
    for (const std::size_t i : rows_) {
      used.resize(std::max(used.size(), draft_.length(i)));
      for (std::size_t j = 0; j < draft_.length(i); ++j) used[j] = used[j] || !draft_(i, j).empty();
    }
    columns_.clear();
    for (std::size_t j = 0; j < used.size(); ++j) {
      if (used[j]) columns_.push_back(j);
    }
  }

  [[nodiscard]] std::size_t length(std::size_t i) const {
    return static_cast<std::size_t>(
        std::lower_bound(columns_.begin(), columns_.end(), draft_.length(rows_[i])) -
        columns_.begin());
  }
  /// Of the last row, which is no heading.
  [[nodiscard]] std::size_t width() const { return length(rows_.size() - 1); }
  [[nodiscard]] std::string_view cell(std::size_t i, std::size_t j) const {
    return j < length(i) ? draft_(rows_[i], columns_[j]) : "";
  }

  [[nodiscard]] Line row(std::size_t i, std::size_t from = 0) const {
    Pieces cells;
    for (std::size_t j = from, end = length(i); j < end; ++j) cells.push_back(cell(i, j));
    return Line(cells);
  }
  [[nodiscard]] Line first_column(std::size_t from) const {
    Pieces cells;
    for (std::size_t i = from; i < rows_.size(); ++i) cells.push_back(cell(i, 0));
    return Line(cells);
  }

  /// Whether the first rows, apart from the top row and the left column, are free of letters.
  [[nodiscard]] bool has_numeric_body() const {
    constexpr std::size_t sample = 20;
    for (std::size_t i = 1; i < std::min(rows_.size(), sample); ++i) {
      const Line line = row(i, 1);
      if (line.texts() + line.count(CellKind::formula) > 0) return false;
    }
    return true;
  }

  [[nodiscard]] bool is_footer() const {
    const Line last = row(rows_.size() - 1);
    const std::size_t usual = row((rows_.size() - 1) / 2).filled();
    const bool opens_with_word = kind_of(cell(rows_.size() - 1, 0)) == CellKind::word;
    return rows_.size() > 2 && opens_with_word && last.filled() != usual &&
           (last.count(CellKind::number) < 2 || last.is_words());
  }

  [[nodiscard]] bool is_title() const {
    const Line first = row(0);
    const std::size_t usual = row(rows_.size() - 1).filled();
    if (first.count(CellKind::word) == 0)
      return first.is_names() && first.filled() == 1 && usual > 1 && rows_.size() > 2 &&
             !cell(0, 0).empty();
    const Line second = row(1);
    // A row of entries with a slip in it is not a title: it has to be refused.
    if (first.filled() == usual && !first.is_words())
      return rows_.size() > usual && kind_of(cell(0, 0)) == CellKind::word &&
             kind_of(cell(1, 0)) == CellKind::number;
    const bool heads_labels = first.filled() + 1 == usual &&
                              (cell(0, 0).empty() || (rows_.size() == usual &&
                                                      length(0) < width() && !second.is_names()));
    return !heads_labels && (first.filled() != usual || second.is_names() ||
                             (cell(1, 0).empty() && second.filled() > 0));
  }

  void drop_first_row(std::string_view topic, const Message& note) {
    notes_.add(topic, note);
    rows_.erase(rows_.begin());
    find_columns();
  }

  void drop_labels() {
    if (columns_.size() < 2 || (columns_.size() == rows_.size() && !first_column(0).is_words() &&
                                !first_column(0).is_index() && !first_column(0).is_names()))
      return;
    notes_.add("labels", say::LabelsLeftOut{.text = first_column(0).quoted()});
    columns_.erase(columns_.begin());
  }

  const TextMatrix& draft_;
  Notes& notes_;
  std::vector<std::size_t> rows_;
  std::vector<std::size_t> columns_;
};

}  // namespace

TextMatrix without_headings(TextMatrix draft, FirstRow first_row, Notes& notes) {
  Window window(draft, notes);
  window.drop_prose();
  window.drop_headings(first_row);
  if (window.is_whole()) return draft;
  return window.cells();
}

}  // namespace pivotwise
