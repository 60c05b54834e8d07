#include "pivotwise/input/values/functions.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/scan.hpp"
#include "pivotwise/numbers/exponentials/known_angles.hpp"

namespace pivotwise {
namespace {

using Functions = RationalFunctions;

bool is_circular(const FunctionCall& call) {
  return call.function != "exp" && !call.function.ends_with('h');
}

auto as_written(const FunctionCall& call) {
  return excerpt(call.function + '(' + Functions(call.names).text(call.argument) + ')');
}

RationalFunction imaginary_unit() { return Functions::constant({0, {{-1, 1}}}); }

/// The exponent that the function is made of, as a sum. Each term has its multiple as its `unit`.
std::vector<Exponential> terms_of(const FunctionCall& call, std::size_t parameters) {
  const RationalFunction exponent =
      is_circular(call) ? Functions::multiply(call.argument, imaginary_unit()) : call.argument;
  std::vector<Exponential> terms;
  for (const Term& term : exponent.top.terms()) {
    const RationalFunction product =
        Functions::divide({Polynomial({{term.monomial, Radicals::one()}})}, {exponent.bottom});
    if (exponent.bottom.terms().size() > 1)
      throw Error("unsupported", say::UnsupportedArgument{.call = as_written(call)});
    std::vector<std::size_t> used = (product.top * product.bottom).parameters();
    std::erase_if(used, [&](std::size_t k) { return k > parameters; });
    const std::string monomial = product.is_constant() ? "" : Functions(call.names).text(product);
    if (!term.coefficient.rational.is_zero())
      terms.push_back({monomial, 1, term.coefficient.rational, used});
    for (const Radical::Root& root : term.coefficient.roots)
      terms.push_back({monomial, root.radicand, root.multiple, used});
  }
  return terms;
}

bool is_part_of_turn(const Exponential& term) {
  return term.monomial == "π" && term.radicand == -1;
}

auto like(const Exponential& term) {
  return [&term](const Exponential& other) {
    return other.monomial == term.monomial && other.radicand == term.radicand;
  };
}

/// e to the power of `times` times the call's exponent.
RationalFunction exponential_of(const FunctionCall& call, const Functions& functions, int times) {
  constexpr int highest_power = 120;
  const std::vector<Exponential>& known = functions.exponentials();
  RationalFunction value = Functions::one();
  for (const Exponential& term : terms_of(call, functions.names().size())) {
    const Rational multiple = Rationals::multiply(term.unit, times);
    if (is_part_of_turn(term)) {
      const auto cosine = known_cosine(multiple);
      const auto sine = known_sine(multiple);
      if (!cosine || !sine) throw Error("unsupported", say::UnknownAngle{.call = as_written(call)});
      value = Functions::multiply(
          value, Functions::add(Functions::constant(*cosine),
                                Functions::multiply(Functions::constant(*sine), imaginary_unit())));
      continue;
    }
    const auto at = std::find_if(known.begin(), known.end(), like(term));
    const Rational power =
        at == known.end() ? Rationals::fraction(1, 2) : Rationals::divide(multiple, at->unit);
    if (denominator(power) != 1)
      throw Error("syntax", say::ForeignFunction{.call = as_written(call)});
    if (abs(numerator(power)) > highest_power)
      throw Error("limit", say::ArgumentsFarApart{.call = as_written(call)});
    const RationalFunction factor{Polynomial::power_of(
        functions.names().size() + static_cast<std::size_t>(at - known.begin()) + 1,
        static_cast<std::size_t>(abs(numerator(power))))};
    value =
        power.sign() > 0 ? Functions::multiply(value, factor) : Functions::divide(value, factor);
  }
  return value;
}

/// cos 36° is known although sin 36° is not, so a constant angle gets each by itself.
std::optional<Radical> at_constant_angle(const FunctionCall& call, const Functions& functions,
                                         bool is_cosine) {
  const std::vector<Exponential> terms = terms_of(call, functions.names().size());
  if (!is_circular(call) || terms.size() != 1 || !is_part_of_turn(terms[0])) return std::nullopt;
  return is_cosine ? known_cosine(terms[0].unit) : known_sine(terms[0].unit);
}

/// The cosine or the sine, circular or hyperbolic as the call's function is.
RationalFunction even_or_odd_part(const FunctionCall& call, const Functions& functions,
                                  bool is_even) {
  if (const auto known = at_constant_angle(call, functions, is_even))
    return Functions::constant(*known);
  const RationalFunction other = exponential_of(call, functions, -1);
  const RationalFunction half =
      Functions::divide(Functions::add(exponential_of(call, functions, 1),
                                       is_even ? other : Functions::negate(other)),
                        Functions::constant({2}));
  return !is_even && is_circular(call) ? Functions::divide(half, imaginary_unit()) : half;
}

}  // namespace

void add_exponentials(std::vector<Exponential>& exponentials, const FunctionCall& call,
                      std::size_t parameters) {
  for (Exponential& term : terms_of(call, parameters)) {
    if (is_part_of_turn(term)) continue;
    auto at = std::find_if(exponentials.begin(), exponentials.end(), like(term));
    if (at == exponentials.end()) {
      if (parameters + exponentials.size() >= limits::parameters)
        throw Error("limit", say::TooManyParameters{.limit = limits::parameters});
      // The order depends on the exponentials alone, so that a value is written in one way.
      const auto is_later = [&](const Exponential& other) {
        return std::tuple(other.monomial.empty(), other.monomial, other.radicand) >
               std::tuple(term.monomial.empty(), term.monomial, term.radicand);
      };
      at = exponentials.insert(std::find_if(exponentials.begin(), exponentials.end(), is_later),
                               term);
    }
    // Beside sin 2t a student may write sin t, but beside sin 100t hardly.
    constexpr int largest_split = 4;
    const Integer common = gcd(numerator(at->unit), numerator(term.unit));
    at->unit = Rationals::fraction(common > largest_split ? common : Integer(1),
                                   lcm(denominator(at->unit), denominator(term.unit)));
  }
}

FunctionValue value_of(const FunctionCall& call, const RationalFunctions& functions) {
  const std::string& name = call.function;
  if (name == "exp") return {exponential_of(call, functions, 1)};
  if (is_listed(name, "sin cos sinh cosh"))
    return {even_or_odd_part(call, functions, name[0] == 'c')};
  if (is_listed(name, "sec csc"))
    return {Functions::one(), even_or_odd_part(call, functions, name == "sec")};
  // The double angle gives tan 22.5° too.
  const RationalFunction twice = exponential_of(call, functions, 2);
  RationalFunction odd = Functions::add(twice, Functions::constant({-1}));
  if (is_circular(call)) odd = Functions::divide(odd, imaginary_unit());
  const RationalFunction even = Functions::add(twice, Functions::one());
  return name == "cot" ? FunctionValue{even, odd} : FunctionValue{odd, even};
}

}  // namespace pivotwise
