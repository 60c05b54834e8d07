#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pivotwise/practice/answers/answer.hpp"
#include "pivotwise/practice/reduction/determinant_step.hpp"

namespace pivotwise {

/// The matrix of a free row reduction, to which moves are done.
class Mover {
 public:
  /// Throws in a rounded system, where a row operation does not keep the row space.
  explicit Mover(const Problem& problem);

  /// Does `move`, and returns the table after it. Throws if it is no move, or loses a row.
  Table take(const std::string& move, const Writer& write, bool with_derivations);

  [[nodiscard]] const Algebra& algebra() const { return algebra_; }
  [[nodiscard]] const Determinant& matrix() const { return matrix_; }
  [[nodiscard]] const Sheet& sheet() const { return sheet_; }
  [[nodiscard]] Table table(const Writer& write, bool with_derivations) const;
  /// The operation of the latest move for each row. It is empty for a row that stayed.
  [[nodiscard]] const std::vector<Combination>& operations() const { return operations_; }

 private:
  Step take_pivot(Position at, const Writer& write);
  void take_operation(const std::string& move);
  void take_matrix(const std::string& move);

  const Problem& problem_;
  Algebra algebra_;
  Determinant matrix_;
  Sheet sheet_;
  std::vector<Combination> operations_;
  /// For each row of a determinant, whether it has had a pivot, and so stays as it is.
  std::vector<bool> has_pivot_;
};

/// `matrix` in Gauss-Jordan notation, with an x as the label of each row that needs no more pivot.
/// Such a row has the 1 of a unit column. In a determinant it has the only entry of a column among
/// the rows that are still open. The factor is 1 unless it is a determinant's.
Sheet settled_sheet(const Problem& problem, const Algebra& algebra, const Determinant& matrix);

/// The move that goes on from `matrix`.
std::string move_to(const Problem& problem, const Determinant& matrix);

}  // namespace pivotwise
