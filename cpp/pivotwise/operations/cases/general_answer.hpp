#pragma once

#include <cstddef>
#include <vector>

#include "pivotwise/operations/cases/region.hpp"
#include "pivotwise/operations/problem.hpp"

namespace pivotwise {

/// The problem as it is almost everywhere in a region.
class GeneralAnswer {
 public:
  /// Requires a region that is not open. `numbers` is the field of the problem's functions.
  GeneralAnswer(const Problem& problem, const AnyNumbers& numbers, const Region& region);

  [[nodiscard]] std::size_t rank() const { return table_.pivots().size(); }
  /// Where none of these is zero, the answer holds.
  [[nodiscard]] const std::vector<Polynomial>& doubts() const { return doubts_; }
  /// The rank, whether there is a solution, and an echelon form's columns. Answers that agree in
  /// these are of one kind.
  [[nodiscard]] const std::vector<std::size_t>& kind() const { return kind_; }

  /// Makes the answer hold where `factor` is zero too, given that it is of the same kind there.
  /// Returns false if it divides by the factor, and no other form of it is known.
  bool extend_to(const Polynomial& factor);

  [[nodiscard]] const Outcome& outcome() const { return outcome_; }
  [[nodiscard]] TextMatrix matrix() const { return Writer{numbers_}(matrix_); }

 private:
  [[nodiscard]] bool is_zero(Position at) const;
  [[nodiscard]] bool is_echelon() const;
  void take_pivots();
  [[nodiscard]] bool divides_by(const Polynomial& factor) const;
  bool remove_denominators();

  const Definition& operation_;
  const AnyNumbers& numbers_;
  const Region& region_;
  Matrix<AnyValue> matrix_;
  AnyDictionary table_;
  std::vector<Polynomial> doubts_;
  std::vector<std::size_t> kind_;
  Outcome outcome_;
  bool has_no_denominators_ = false;
};

}  // namespace pivotwise
