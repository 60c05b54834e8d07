#pragma once

#include <optional>

#include "pivotwise/method/sheet.hpp"

namespace pivotwise {

/// A dictionary, and the way that one notation writes it down. All arithmetic is the dictionary's.
class Tableau {
 public:
  struct Form {
    Notation notation = Notation::dictionary;
    /// Each step deletes the pivot's row and column from the dictionary.
    bool reduces_order = false;
    /// Gauss-Jordan notation writes the y columns too, and so starts on [A | I].
    bool has_identity = false;
  };

  Tableau(AnyDictionary start, Form form);

  [[nodiscard]] const AnyDictionary& dictionary() const { return dictionary_; }
  [[nodiscard]] const Form& form() const { return form_; }
  /// Whether each sheet is smaller than the one before.
  [[nodiscard]] bool shrinks() const {
    return form_.reduces_order && form_.notation != Notation::gauss_jordan;
  }

  [[nodiscard]] Sheet sheet() const { return sheet_in(form_.notation); }
  [[nodiscard]] Sheet sheet_in(Notation notation) const;
  /// Where a place in one of the dictionary's x columns stands on the sheet.
  [[nodiscard]] Position on_sheet(Position open) const;

  /// Requires `dictionary().is_legal(pivot)`, or a unit in an x row and an x column.
  void take_pivot(Position pivot);
  /// Takes over d, and those cells of a sheet that the dictionary holds.
  void overwrite(const Sheet& sheet);

 private:
  /// The dictionary's place for a place on a sheet. A unit column and a deleted cell have none.
  [[nodiscard]] std::optional<Position> in_dictionary(const Sheet& sheet, Position at) const;

  AnyDictionary dictionary_;
  Form form_;
  /// The rows that order reduction has deleted, as they last stood. Other rows are zero.
  Matrix<AnyValue> deleted_;
};

}  // namespace pivotwise
