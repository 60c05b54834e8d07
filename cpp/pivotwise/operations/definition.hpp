#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/input/values/operand.hpp"
#include "pivotwise/large/tuning.hpp"
#include "pivotwise/method/tableau.hpp"

namespace pivotwise {

/// A working in which no legal pivot is left.
struct Finished {
  const AnyDictionary& table;
  /// The matrix that the working started from.
  const Matrix<AnyValue>& matrix;
  const Writer& write;
  /// What the entries divide by, as they were written.
  std::vector<Polynomial> divisors;
};

/// The `explain` of an operation whose outcome has its checks in it already.
inline void explain_nothing(Outcome& /*outcome*/, const Finished& /*last*/) {}

/// An operation is a way to start the exchange and to read its last table. Each has a file in this
/// folder that fills in one of these, and a line in list.cpp.
struct Definition {
  /// As in links, the command and JavaScript.
  std::string_view name;

  /// The last column is a system's b, which never holds a pivot.
  bool has_b = false;
  /// Each step deletes the pivot's row and column, in place of exchanging their labels.
  bool reduces_order = false;
  /// The result is the last table with its labels put in order.
  bool ends_in_label_order = false;
  /// With parameters, the result holds only under the assumptions of the pivots that were taken.
  bool rests_on_assumptions = false;

  /// Throws unless the operation takes a matrix of this size.
  void (*require_shape)(std::size_t rows, std::size_t columns);
  /// Reads the outcome off the last table.
  Outcome (*read)(const Finished& last);
  /// Adds what convinces a reader of that outcome: the checks, and the reasons.
  void (*explain)(Outcome& outcome, const Finished& last);
  /// The numbers by which a rounded result is compared with the exact one; nothing where the last
  /// table has no single result. Null for an operation that takes exact numbers only.
  std::optional<std::vector<AnyValue>> (*result_values)(const AnyDictionary& last);
  /// The outcome of a large matrix by a faster method; nothing where the plain one has to serve.
  std::optional<Outcome> (*tuned)(const Operand& operand, const Tuning& tuning) = nullptr;
  /// The matrix that the tables start on, where that is not the one given. Throws if there is none.
  Entries (*prepare)(const Entries& given, const std::string& numbers) = nullptr;
  /// Adds the tables that lead from the last one to the result, where no pivot does.
  void (*lead_on)(Working& working, Tableau last, const Writer& write) = nullptr;

  /// The columns of A, among all the columns of the input.
  [[nodiscard]] std::size_t unknowns(std::size_t columns) const {
    return columns - (has_b ? 1 : 0);
  }

  [[nodiscard]] AnyDictionary start(const AnyNumbers& numbers,
                                    const Matrix<AnyValue>& matrix) const;
  [[nodiscard]] Tableau start(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                              Notation notation) const;
  /// Requires `table.is_legal(pivot)`.
  void take_pivot(AnyDictionary& table, Position pivot) const;
  /// Pivots by `rule` until no legal pivot is left, which is where every operation ends. O(n³).
  void finish(AnyDictionary& table, Rule rule) const;
};

}  // namespace pivotwise
