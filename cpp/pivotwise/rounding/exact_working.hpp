#pragma once

#include <optional>
#include <vector>

#include "pivotwise/operations/definition.hpp"

namespace pivotwise {

/// The exact table, worked beside a rounded one with the same pivots.
class ExactWorking {
 public:
  ExactWorking(const AnyNumbers& exact, const Matrix<AnyValue>& matrix, const Definition& operation,
               Notation notation = Notation::dictionary);

  /// Takes the pivots that `rounded` has taken since the last call. The exact working ends
  /// at a pivot that is exactly zero.
  void follow(const AnyDictionary& rounded);
  [[nodiscard]] bool has_ended() const { return ended_; }

  // The next two require that `follow(rounded)` has been called, and that `has_ended()` is false.
  [[nodiscard]] ExactTable compared_with(const Tableau& rounded) const;
  /// The largest error in a cell, relative to the largest exact cell; for a determinant, d's error
  /// if that is larger.
  [[nodiscard]] double error(const AnyDictionary& rounded) const;

 private:
  Tableau tableau_;
  bool ended_ = false;
};

/// max |rounded − exact| ÷ max |exact|, capped at 10^300.
double relative_error(const std::vector<Rational>& rounded, const std::vector<Rational>& exact);

}  // namespace pivotwise
