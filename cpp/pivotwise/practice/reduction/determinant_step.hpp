#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "pivotwise/practice/reduction/row_verdicts.hpp"

// Why a determinant follows from another of the same order, or why it does not.
namespace pivotwise {

/// factor · det(rows)
struct Determinant {
  AnyValue factor;
  Rows rows;
};

/// How the rows of one determinant, or its columns, come from another's.
struct Account {
  bool by_columns = false;
  std::vector<RowVerdict> verdicts;
  double cost = 0;
  /// The factor that should stand in front, if the slip is there.
  AnyValue factor;
  std::vector<Slip> factor_slips;
};

class DeterminantStep {
 public:
  /// `noted` has the operations that the student wrote down for rows, and then those for columns.
  DeterminantStep(const Algebra& algebra, const Determinant& before, const Determinant& after,
                  const std::vector<Clues>& noted, std::size_t& budget)
      : algebra_(algebra), before_(before), after_(after), noted_(noted), budget_(budget) {}

  /// The simple operations that give as many rows or columns as they can.
  [[nodiscard]] Account operations() const;
  /// Whether an account of `operations` covers the whole matrix.
  [[nodiscard]] static bool is_whole(const Account& account);
  /// The likeliest single slip, in an entry or in the factor, without which the value is `wanted`.
  [[nodiscard]] std::optional<Account> slip(const AnyValue& wanted) const;

 private:
  /// Whether to look at columns, and then at rows, or the other way round. Where only one row has
  /// changed, or only one column, the other direction is left out.
  [[nodiscard]] std::vector<bool> directions() const;
  [[nodiscard]] std::optional<Account> slip_in_entry(bool by_columns, const AnyValue& wanted) const;
  [[nodiscard]] std::optional<Account> slip_in_factor(const AnyValue& wanted) const;

  const Algebra& algebra_;
  const Determinant& before_;
  const Determinant& after_;
  const std::vector<Clues>& noted_;
  std::size_t& budget_;
};

}  // namespace pivotwise
