#include "pivotwise/method/tableau.hpp"

#include <algorithm>
#include <utility>

namespace pivotwise {
namespace {

std::size_t place_among(const std::vector<Label>& labels, Label label) {
  return static_cast<std::size_t>(std::find(labels.begin(), labels.end(), label) - labels.begin());
}

/// Whether the sheet's cell is minus the dictionary's. b counts as a y.
bool is_negated(const Sheet& sheet, Position at) {
  return sheet.notation == Notation::stiefel &&
         sheet.rows[at.row].is_x() == sheet.columns[at.column].is_x();
}

}  // namespace

Tableau::Tableau(AnyDictionary start, Form form)
    : dictionary_(std::move(start)),
      form_(form),
      deleted_(dictionary_.rows().size(), dictionary_.columns().size(),
               dictionary_.numbers().zero()) {}

std::optional<Position> Tableau::in_dictionary(const Sheet& sheet, Position at) const {
  if (sheet.notation != Notation::gauss_jordan) return at;
  const Position place{place_among(dictionary_.rows(), sheet.rows[at.row]),
                       place_among(dictionary_.columns(), sheet.columns[at.column])};
  const bool is_held =
      place.row < dictionary_.rows().size() && place.column < dictionary_.columns().size();
  return is_held ? std::optional(place) : std::nullopt;
}

Sheet Tableau::sheet_in(Notation notation) const {
  const AnyNumbers& numbers = dictionary_.numbers();
  Sheet sheet{notation, dictionary_.rows(), dictionary_.columns(), {}, dictionary_.d()};
  if (notation == Notation::gauss_jordan) {
    const bool has_b = !sheet.columns.empty() && sheet.columns.back().letter == 'b';
    sheet.rows = numbered_labels('y', deleted_.rows());
    sheet.columns = numbered_labels('x', deleted_.columns());
    if (has_b) sheet.columns.back().letter = 'b';
    if (form_.has_identity)
      sheet.columns.insert(sheet.columns.end(), sheet.rows.begin(), sheet.rows.end());
    if (form_.reduces_order) {
      for (const Position pivot : dictionary_.pivots()) sheet.rows[pivot.row] = {'x', pivot.column};
    } else {
      sheet.rows = dictionary_.rows();
    }
  }
  sheet.cells = tabulate(sheet.rows.size(), sheet.columns.size(), [&](Position at) {
    if (const auto place = in_dictionary(sheet, at)) {
      const AnyValue& value = dictionary_.cells()[*place];
      return is_negated(sheet, at) ? numbers.negate(value) : value;
    }
    if (form_.reduces_order) return deleted_[at];
    return sheet.rows[at.row] == sheet.columns[at.column] ? numbers.one() : numbers.zero();
  });
  return sheet;
}

Position Tableau::on_sheet(Position open) const {
  if (form_.notation != Notation::gauss_jordan) return open;
  return {form_.reduces_order ? dictionary_.rows()[open.row].index : open.row,
          dictionary_.columns()[open.column].index};
}

void Tableau::take_pivot(Position pivot) {
  if (!form_.reduces_order) return dictionary_.exchange(pivot);
  for (std::size_t j = 0; j < dictionary_.columns().size(); ++j)
    deleted_[dictionary_.original({pivot.row, j})] = dictionary_.cells()(pivot.row, j);
  dictionary_.reduce_order(pivot);
}

void Tableau::overwrite(const Sheet& sheet) {
  Matrix<AnyValue> cells = dictionary_.cells();
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    for (std::size_t j = 0; j < sheet.columns.size(); ++j) {
      const AnyValue& value = sheet.cells(i, j);
      if (const auto place = in_dictionary(sheet, {i, j})) {
        cells[*place] = is_negated(sheet, {i, j}) ? dictionary_.numbers().negate(value) : value;
      } else if (form_.reduces_order && sheet.rows[i].is_x()) {
        deleted_(i, j) = value;
      }
    }
  }
  dictionary_.overwrite(std::move(cells), sheet.d);
}

}  // namespace pivotwise
