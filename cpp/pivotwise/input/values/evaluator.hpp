#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "pivotwise/input/syntax/expression.hpp"
#include "pivotwise/input/values/functions.hpp"

namespace pivotwise {

/// The value of an entry. A rational value always uses the `Rational` alternative.
using EntryValue = std::variant<Rational, RationalFunction>;

RationalFunction as_function(const EntryValue& value);

/// Gives the entries of one matrix their values, within the limits on each number and on the
/// work that all of them ask for. A short text such as 9^9999 can ask for a great deal.
class Evaluator {
 public:
  /// `functions` names the parameters, and has to outlive the evaluator.
  explicit Evaluator(const RationalFunctions& functions) : functions_(functions) {}

  EntryValue evaluate(const Expression& expression);
  /// The calls of functions in `expression`. Each of the letters `euler`, such as "e E", counts as
  /// exp(1).
  std::vector<FunctionCall> calls_in(const Expression& expression, std::string_view euler);

  /// What has been divided by, where that has a parameter. Cancelling does not remove it.
  std::vector<Polynomial> divisors;

 private:
  /// The call of the function at `index`.
  FunctionCall call_at(const Expression& expression, std::size_t index);
  EntryValue function(const FunctionCall& call);
  void note_divisor(const EntryValue& divisor);
  Rational number(const Instruction& literal);
  [[nodiscard]] EntryValue symbol(const std::string& name) const;
  /// Counts the making of a number of this many digits against the limit for the whole matrix.
  void spend(double digits);

  const RationalFunctions& functions_;
  double spent_ = 0;
};

}  // namespace pivotwise
