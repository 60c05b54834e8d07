#include "pivotwise/input/values/evaluator.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/syntax/symbols.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {
namespace {

using Kind = Instruction::Kind;

[[noreturn]] void refuse_size() { throw Error("limit", say::NumberTooLarge{}); }

[[noreturn]] void refuse_division() { throw Error("division-by-zero", say::DivisionByZero{}); }

void check_size(const Rational& value) {
  if (static_cast<double>(Rationals::bits(value)) * digits_per_bit < limits::digits) return;
  static const Integer too_large = power_of_ten(limits::digits);
  if (abs(numerator(value)) >= too_large || denominator(value) >= too_large) refuse_size();
}

Rational rational_power(const Rational& base, const Integer& exponent) {
  const Integer count = abs(exponent);
  if (base.is_zero()) {
    if (exponent.sign() < 0) refuse_division();
    if (exponent.is_zero()) throw Error("not-a-number", say::ZeroToZero{});
    return base;
  }
  if (Rationals::bits(base) == 1) return bit_test(count, 0) ? base : Rationals::one();
  // The base is at least 2^(bits − 1), so this refuses no power that is within the limit.
  const auto most_bits = static_cast<std::size_t>(limits::digits / digits_per_bit) + 1;
  if (count * (Rationals::bits(base) - 1) > most_bits) refuse_size();
  const auto times = static_cast<unsigned>(count);
  const Rational value =
      Rationals::fraction(pow(numerator(base), times), pow(denominator(base), times));
  return exponent.sign() < 0 ? Rationals::divide(1, value) : value;
}

/// Checks the size of each coefficient, and returns `value` as a `Rational` if it is one.
EntryValue narrowed(RationalFunction value) {
  for (const Polynomial* part : {&value.top, &value.bottom}) {
    for (const Term& term : part->terms()) {
      check_size(term.coefficient.rational);
      for (const Radical::Root& root : term.coefficient.roots) check_size(root.multiple);
    }
  }
  if (value.is_constant() && value.top.leading().is_rational()) return value.top.leading().rational;
  return value;
}

template <NumberSystem S>
typename S::Value apply(Kind kind, const typename S::Value& a, const typename S::Value& b) {
  if (kind == Kind::divide && S::is_zero(b)) refuse_division();
  return kind == Kind::add        ? S::add(a, b)
         : kind == Kind::multiply ? S::multiply(a, b)
                                  : S::divide(a, b);
}

EntryValue combine(Kind kind, const EntryValue& a, const EntryValue& b) {
  if (a.index() == 0 && b.index() == 0)
    return apply<Rationals>(kind, std::get<Rational>(a), std::get<Rational>(b));
  return narrowed(apply<RationalFunctions>(kind, as_function(a), as_function(b)));
}

EntryValue square_root(const EntryValue& a) {
  if (a.index() != 0) refuse_root();
  return narrowed(
      RationalFunctions::constant(Radicals::square_root(std::get<Rational>(a)).value()));
}

EntryValue power(EntryValue base, const EntryValue& exponent) {
  constexpr std::size_t longest_exponent = 20;
  const auto* rational = std::get_if<Rational>(&exponent);
  if (rational == nullptr) throw Error("unsupported", say::IrrationalExponent{});
  if (denominator(*rational) > 2) refuse_root();
  if (denominator(*rational) == 2) base = square_root(base);
  if (base.index() == 0) return rational_power(std::get<Rational>(base), numerator(*rational));
  const Integer count = abs(numerator(*rational));
  if (bit_length(count) > longest_exponent) refuse_size();
  EntryValue result = Rational(1);
  for (auto bit = static_cast<unsigned>(bit_length(count)); bit-- > 0;) {
    result = narrowed(as_function(combine(Kind::multiply, result, result)));
    if (bit_test(count, bit)) result = combine(Kind::multiply, result, base);
  }
  return rational->sign() < 0 ? combine(Kind::divide, Rational(1), result) : result;
}

FunctionCall euler_number() { return {"exp", RationalFunctions::one()}; }

}  // namespace

// Numbers as short as a double's are free. Long ones cost the square of their length, as their
// products and common divisors do.
void Evaluator::spend(double digits) {
  constexpr double free_digits = 40;
  constexpr double most_digit_work = 1e8;
  constexpr double digits_at_double_cost = 500;
  if (digits <= free_digits) return;
  spent_ += digits * (1 + digits / digits_at_double_cost);
  if (spent_ > most_digit_work) {
    throw Error("limit", say::PowersTooLarge{});
  }
}

Rational Evaluator::number(const Instruction& literal) {
  const std::size_t zeros = static_cast<std::size_t>(std::abs(literal.exponent));
  const std::size_t length = literal.text.size();
  if (length > limits::digits || zeros > limits::digits + length) refuse_size();
  if (zeros > length) spend(static_cast<double>(zeros));
  return Rationals::scaled(from_digits(literal.text), literal.exponent);
}

EntryValue Evaluator::symbol(const std::string& name) const {
  const auto& names = functions_.names();
  const auto at = std::find(names.begin(), names.end(), name);
  if (at != names.end())
    return RationalFunction{Polynomial::power_of(static_cast<std::size_t>(at - names.begin()) + 1)};
  if (is_listed(name, "e E") && !functions_.exponentials().empty())
    return value_of(euler_number(), functions_).top;
  if (!may_be_imaginary(name)) throw Error("syntax", say::UnknownParameter{.name = excerpt(name)});
  return square_root(Rational(-1));
}

RationalFunction as_function(const EntryValue& value) {
  const auto* rational = std::get_if<Rational>(&value);
  return rational != nullptr ? RationalFunctions::constant({*rational})
                             : std::get<RationalFunction>(value);
}

FunctionCall Evaluator::call_at(const Expression& expression, std::size_t index) {
  const auto end = expression.begin() + static_cast<std::ptrdiff_t>(index);
  const Expression argument(end - static_cast<std::ptrdiff_t>(end->length), end);
  const auto is_function = [](const Instruction& one) { return one.kind == Kind::function; };
  if (std::any_of(argument.begin(), argument.end(), is_function))
    throw Error("unsupported", say::NestedFunction{.name = excerpt(end->text)});
  std::vector<std::string> names = functions_.names();
  if (names.size() == limits::parameters)
    throw Error("limit", say::TooManyParameters{.limit = limits::parameters});
  if (std::find(names.begin(), names.end(), "π") == names.end()) names.emplace_back("π");
  const RationalFunctions plain(names);
  Evaluator inner(plain);
  FunctionCall call{lowercase(end->text), as_function(inner.evaluate(argument)), names};
  for (const Polynomial& divisor : inner.divisors) {
    if (divisor.parameters().back() <= functions_.names().size())
      note_divisor(RationalFunction{divisor});
  }
  return call;
}

std::vector<FunctionCall> Evaluator::calls_in(const Expression& expression,
                                              std::string_view euler) {
  std::vector<FunctionCall> calls;
  for (std::size_t k = 0; k < expression.size(); ++k) {
    if (expression[k].kind == Kind::function) calls.push_back(call_at(expression, k));
    if (expression[k].kind == Kind::symbol && is_listed(expression[k].text, euler))
      calls.push_back(euler_number());
  }
  return calls;
}

EntryValue Evaluator::function(const FunctionCall& call) {
  const auto [top, bottom] = value_of(call, functions_);
  note_divisor(bottom);
  return combine(Kind::divide, top, bottom);
}

void Evaluator::note_divisor(const EntryValue& divisor) {
  const auto* value = std::get_if<RationalFunction>(&divisor);
  if (value != nullptr && !value->top.is_constant() &&
      std::find(divisors.begin(), divisors.end(), value->top) == divisors.end())
    divisors.push_back(value->top);
}

EntryValue Evaluator::evaluate(const Expression& expression) {
  std::vector<EntryValue> stack;
  // An argument is evaluated with its function, since π may be no parameter outside it.
  std::vector<bool> is_argument(expression.size());
  for (std::size_t k = 0; k < expression.size(); ++k) {
    for (std::size_t back = 1; back <= expression[k].length; ++back) is_argument[k - back] = true;
  }
  for (std::size_t k = 0; k < expression.size(); ++k) {
    const Instruction& instruction = expression[k];
    if (is_argument[k]) continue;
    if (instruction.kind == Kind::function) {
      stack.push_back(function(call_at(expression, k)));
    } else if (instruction.kind == Kind::number) {
      stack.emplace_back(number(instruction));
      check_size(std::get<Rational>(stack.back()));
    } else if (instruction.kind == Kind::symbol) {
      stack.push_back(symbol(instruction.text));
    } else if (instruction.kind == Kind::negate) {
      stack.back() = combine(Kind::multiply, stack.back(), Rational(-1));
    } else if (instruction.kind == Kind::root) {
      stack.back() = square_root(stack.back());
    } else {
      const EntryValue right = std::move(stack.back());
      stack.pop_back();
      if (instruction.kind == Kind::divide) note_divisor(right);
      if (instruction.kind == Kind::power && right.index() == 0 &&
          std::get<Rational>(right).sign() < 0)
        note_divisor(stack.back());
      stack.back() = instruction.kind == Kind::power
                         ? power(stack.back(), right)
                         : combine(instruction.kind, stack.back(), right);
      const auto* made = std::get_if<Rational>(&stack.back());
      if (made == nullptr) continue;
      check_size(*made);
      // One plain fraction costs no more than its text is long.
      if (expression.size() > 4 || instruction.kind == Kind::power) {
        const auto* operand = std::get_if<Rational>(&right);
        spend(static_cast<double>(std::max(Rationals::bits(*made),
                                           operand != nullptr ? Rationals::bits(*operand) : 0)) *
              digits_per_bit);
      }
    }
  }
  return std::move(stack.back());
}

}  // namespace pivotwise
