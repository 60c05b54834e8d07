#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/notes.hpp"
#include "pivotwise/input/cells/reader.hpp"
#include "pivotwise/numbers/any_numbers.hpp"

namespace pivotwise {

/// The cells of a matrix, each checked once. Values are made on demand, so a large matrix is
/// held only as text.
class Entries {
 public:
  /// Throws if there is no rectangle. A cell without a value becomes a fault.
  explicit Entries(const Input& input) : read_(cells_of(input, notes_)) { check_cells(); }
  explicit Entries(Input&& input) : read_(cells_of(std::move(input), notes_)) { check_cells(); }

  [[nodiscard]] const TextMatrix& cells() const { return read_.matrix; }
  [[nodiscard]] const Recognition& recognition() const { return read_.recognition; }
  [[nodiscard]] std::size_t rows() const { return cells().rows(); }
  [[nodiscard]] std::size_t columns() const { return cells().columns(); }
  [[nodiscard]] const Notes& notes() const { return notes_; }
  /// As many as a grid on the page can have; the search stops there, or at a limit.
  [[nodiscard]] const std::vector<Error>& faults() const { return faults_; }
  /// Throws the first fault, if there is one.
  void require_values() const;

  /// The smallest exact system that holds the entries.
  [[nodiscard]] Field field() const { return field_; }
  [[nodiscard]] const RationalFunctions& functions() const { return functions_; }

  // Each of these requires that there is no fault.
  [[nodiscard]] RationalFunction value(Position at) const { return value_of(cells()[at]); }
  /// Requires `Field::rationals`.
  [[nodiscard]] Rational rational(Position at) const;
  /// The canonical form.
  [[nodiscard]] std::string text(Position at) const;
  /// Throws, with the place, if `numbers` does not have the entry.
  [[nodiscard]] AnyValue value_in(const AnyNumbers& numbers, Position at) const;
  /// Throws at the first entry that `numbers` does not have.
  [[nodiscard]] Matrix<AnyValue> in(const AnyNumbers& numbers) const;

  /// Any normalised entry, with this matrix's parameters. Throws if it has no value.
  [[nodiscard]] RationalFunction value_of(std::string_view cell) const;

 private:
  void check_cells();

  Notes notes_;
  Cells read_;
  std::vector<Error> faults_;
  Field field_ = Field::rationals;
  RationalFunctions functions_;
};

}  // namespace pivotwise
