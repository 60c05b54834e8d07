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

/// The cells of one row or column, with the tests that tell headings and labels from entries.
class RowOrColumn {
 public:
  explicit RowOrColumn(Pieces cells) : cells_(std::move(cells)) {
    kinds_.reserve(cells_.size());
    for (const std::string_view cell : cells_) kinds_.push_back(kind_of(cell));
  }

  [[nodiscard]] std::size_t count(CellKind kind) const {
    return static_cast<std::size_t>(std::count(kinds_.begin(), kinds_.end(), kind));
  }
  [[nodiscard]] std::size_t filled_count() const { return cells_.size() - count(CellKind::empty); }
  [[nodiscard]] std::size_t text_count() const {
    return count(CellKind::word) + count(CellKind::name) + count(CellKind::letter);
  }
  /// Whether words outnumber numbers: true for "north south", false for "1 oops".
  [[nodiscard]] bool is_mostly_words() const {
    return count(CellKind::word) > 0 && count(CellKind::number) < count(CellKind::word);
  }
  /// Whether every filled cell is a word, a name or a letter, and the first two differ: true for
  /// "a b", false for "a a" and "a 1". Such cells may still turn out to be parameters.
  [[nodiscard]] bool is_all_names() const {
    const bool repeats = cells_.size() > 1 && cells_[0] == cells_[1];
    return filled_count() > 0 && text_count() == filled_count() && !repeats;
  }
  /// Whether the cells are `first`, `first` + 1, `first` + 2, and so on.
  [[nodiscard]] bool counts_from(std::size_t first) const {
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      if (to_count(cells_[k]) != first + k) return false;
    }
    return !cells_.empty();
  }
  [[nodiscard]] bool is_numbering() const { return counts_from(0) || counts_from(1); }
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

/// Drops rows and columns from the edges of a table. It keeps the indices of those that are left,
/// and its own row and column numbers count only these. Blank rows and columns are dropped at once.
class TableTrimmer {
 public:
  TableTrimmer(const TextMatrix& draft, Notes& notes) : draft_(draft), notes_(notes) {
    for (std::size_t i = 0; i < draft.rows(); ++i) {
      if (draft.joined(i).size() > draft.length(i)) rows_.push_back(i);
    }
    find_used_columns();
  }

  void drop_titles_and_footers() {
    constexpr int most_lines = 100;
    for (int k = 0; k < most_lines && rows_.size() > 1 && is_footer(); ++k) {
      notes_.add("footer", say::FooterLeftOut{.text = row(rows_.size() - 1).quoted()});
      rows_.pop_back();
    }
    for (int k = 0; k < most_lines && rows_.size() > 1 && is_title(); ++k) {
      drop_first_row("title", say::TitleLeftOut{.text = row(0).quoted()});
    }
    find_used_columns();
    // A first line that states the order is dropped, as in "2\n1 2\n3 4". It is kept if it is as
    // long as a row, as in "2 2\n1 2\n3 4".
    if (rows_.size() < 3 || length(0) > 2 || length(0) == width() || width() + 1 != rows_.size())
      return;
    if (to_count(cell(0, 0)) == width() && to_count(cell(0, length(0) - 1)) == width()) {
      drop_first_row("size", say::SizeLineLeftOut{.text = row(0).quoted()});
    }
  }

  /// Drops the first row if it holds column headings, and the first column if it holds row labels.
  void drop_headings(FirstRowHint first_row) {
    if (rows_.size() < 2) return;
    const std::size_t height = rows_.size() - 1;
    const bool is_heading_one_short = length(0) + 1 == width();
    const bool has_blank_corner = is_heading_one_short || cell(0, 0).empty();
    const RowOrColumn heading = row(0, cell(0, 0).empty() ? 1 : 0);
    const RowOrColumn labels = first_column(1);
    const bool is_body_numeric = has_numeric_body();
    const auto is_text = [&](const RowOrColumn& line) {
      return line.is_mostly_words() || (line.is_all_names() && is_body_numeric);
    };
    // A blank corner has headings beside it and labels below it, if they are text, as in
    // ",a,b\nr,1,2\ns,3,4", or a numbering, as in ",0,1\n0,5,6\n1,7,8".
    const bool are_both_numberings =
        heading.is_numbering() && labels.is_numbering() && (heading.counts_from(0) || width() > 2);
    if (has_blank_corner && width() > 1 &&
        (is_text(heading) || is_text(labels) || heading.is_mostly_words() || are_both_numberings)) {
      drop_first_row("headings", say::HeadingsLeftOut{.text = row(0).quoted()});
      if (!labels.is_all_names() && !labels.is_numbering() && labels.filled_count() < height)
        return;
      return drop_labels();
    }
    const bool has_row_labels = labels.is_mostly_words() || (is_text(labels) && width() > 1);
    const bool makes_square = height == width() - (has_row_labels ? 1 : 0);
    // Single letters above numbers are headings in "a b\n1 2\n3 4". They are parameters in
    // "a b\n1 2", which is square with them. Longer names, as in "x1 x2\n1 2", are headings even
    // then.
    const bool has_name_headings =
        heading.is_all_names() && is_body_numeric &&
        (rows_.size() != width() || has_row_labels || heading.count(CellKind::name) > 0 ||
         first_row == FirstRowHint::ruled_off);
    // Numbers are headings only if the rest is square and the notation suggests it: above
    // Markdown's rule, or counting from 0 in CSV. So "0,1\n5,6\n7,8" loses its first row, and
    // "0 1\n5 6\n7 8" keeps it.
    const bool is_heading_by_notation =
        makes_square && width() > 1 &&
        (first_row == FirstRowHint::ruled_off ||
         (first_row == FirstRowHint::exported && heading.counts_from(0)));
    // The cell above a column of words heads that column, unless it is a number. So
    // "2k 3k 4k\nrich 1 2\npoor 3 4" loses its first row, and "5 6 7\nrich 1 2\npoor 3 4" keeps it.
    const bool has_corner_heading =
        labels.is_mostly_words() && makes_square && kind_of(cell(0, 0)) != CellKind::number;
    if (heading.is_mostly_words() || (has_name_headings && height > (has_row_labels ? 1 : 0)) ||
        is_heading_by_notation || has_corner_heading) {
      // A numbering under a heading such as "id" is a column of labels: "id,a,b\n1,5,6\n2,7,8".
      const bool has_index_column =
          labels.is_numbering() && height + 1 == width() &&
          is_listed(lowercase(cell(0, 0)).substr(0, 7), "id index row unnamed no no. #");
      drop_first_row("headings", say::HeadingsLeftOut{.text = row(0).quoted()});
      if (has_row_labels || has_index_column) drop_labels();
      return;
    }
    const RowOrColumn whole_first_column = first_column(0);
    // There are no headings. Words in the first column are labels, as in "rich 1 2\npoor 3 4".
    // Letters are labels only in a wide table: in "a 1 2\nb 3 4", but not in "a 1\nb 2".
    const bool is_label_column = whole_first_column.is_mostly_words()
                                     ? whole_first_column.count(CellKind::number) == 0
                                     : is_text(whole_first_column) && rows_.size() < width();
    if (width() > 1 && is_label_column) {
      drop_labels();
    } else if (heading.is_all_names() && is_body_numeric) {
      notes_.add("headings", say::NamesReadAsEntries{.text = heading.quoted()});
    } else if (whole_first_column.counts_from(0) && rows_.size() + 1 == width() && height > 1) {
      notes_.add("labels", say::CountReadAsEntries{});
    }
  }

  [[nodiscard]] bool has_dropped_nothing() const {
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
  void find_used_columns() {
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
  /// The width is measured on the last row, since a row of headings may be shorter.
  [[nodiscard]] std::size_t width() const { return length(rows_.size() - 1); }
  [[nodiscard]] std::string_view cell(std::size_t i, std::size_t j) const {
    return j < length(i) ? draft_(rows_[i], columns_[j]) : "";
  }

  [[nodiscard]] RowOrColumn row(std::size_t i, std::size_t from = 0) const {
    Pieces cells;
    for (std::size_t j = from, end = length(i); j < end; ++j) cells.push_back(cell(i, j));
    return RowOrColumn(cells);
  }
  [[nodiscard]] RowOrColumn first_column(std::size_t from) const {
    Pieces cells;
    for (std::size_t i = from; i < rows_.size(); ++i) cells.push_back(cell(i, 0));
    return RowOrColumn(cells);
  }

  /// Whether the first rows, apart from the top row and the left column, are free of letters.
  [[nodiscard]] bool has_numeric_body() const {
    constexpr std::size_t sample = 20;
    for (std::size_t i = 1; i < std::min(rows_.size(), sample); ++i) {
      const RowOrColumn line = row(i, 1);
      if (line.text_count() + line.count(CellKind::formula) > 0) return false;
    }
    return true;
  }

  /// Whether the last row is prose. After "1 2\n3 4", the line "Source: the annual report" is.
  /// "five 6" has the length of a row, so it is kept and later refused.
  [[nodiscard]] bool is_footer() const {
    const RowOrColumn last = row(rows_.size() - 1);
    const std::size_t usual_count = row((rows_.size() - 1) / 2).filled_count();
    const bool opens_with_word = kind_of(cell(rows_.size() - 1, 0)) == CellKind::word;
    return rows_.size() > 2 && opens_with_word && last.filled_count() != usual_count &&
           (last.count(CellKind::number) < 2 || last.is_mostly_words());
  }

  /// Whether the first row is a title. Above "1 2\n3 4", the lines "Costs", "A" and "Table 1" are
  /// titles. "north south" is not, and is left to `drop_headings`.
  [[nodiscard]] bool is_title() const {
    const RowOrColumn first = row(0);
    const std::size_t usual_count = row(rows_.size() - 1).filled_count();
    if (first.count(CellKind::word) == 0)
      return first.is_all_names() && first.filled_count() == 1 && usual_count > 1 &&
             rows_.size() > 2 && !cell(0, 0).empty();
    const RowOrColumn second = row(1);
    // A row of entries with a typing error, as in "1 oops\n3 4", is kept so that it is refused.
    if (first.filled_count() == usual_count && !first.is_mostly_words())
      return rows_.size() > usual_count && kind_of(cell(0, 0)) == CellKind::word &&
             kind_of(cell(1, 0)) == CellKind::number;
    const bool is_heading_over_labels =
        first.filled_count() + 1 == usual_count &&
        (cell(0, 0).empty() ||
         (rows_.size() == usual_count && length(0) < width() && !second.is_all_names()));
    return !is_heading_over_labels &&
           (first.filled_count() != usual_count || second.is_all_names() ||
            (cell(1, 0).empty() && second.filled_count() > 0));
  }

  void drop_first_row(std::string_view topic, const Message& note) {
    notes_.add(topic, note);
    rows_.erase(rows_.begin());
    find_used_columns();
  }

  /// Drops the first column, unless it is the only one, or the table is square with it and it does
  /// not look like labels.
  void drop_labels() {
    if (columns_.size() < 2 ||
        (columns_.size() == rows_.size() && !first_column(0).is_mostly_words() &&
         !first_column(0).is_numbering() && !first_column(0).is_all_names()))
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

TextMatrix without_headings(TextMatrix draft, FirstRowHint first_row, Notes& notes) {
  TableTrimmer trimmer(draft, notes);
  trimmer.drop_titles_and_footers();
  trimmer.drop_headings(first_row);
  if (trimmer.has_dropped_nothing()) return draft;
  return trimmer.cells();
}

}  // namespace pivotwise
