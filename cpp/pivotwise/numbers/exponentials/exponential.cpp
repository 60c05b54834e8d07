#include "pivotwise/numbers/exponentials/exponential.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <map>
#include <numeric>
#include <utility>

namespace pivotwise {
namespace {

/// An exponent for each variable, which may be negative.
using Powers = std::vector<int>;
using Sum = std::map<Powers, Radical>;

void add_to(Sum& sum, const Powers& powers, const Radical& coefficient) {
  Radical& total = sum[powers];
  total = Radicals::add(total, coefficient);
  if (Radicals::is_zero(total)) sum.erase(powers);
}

Radical imaginary(int multiple) { return {0, {{-1, multiple}}}; }

/// How the powers of e^(i·t) are written.
enum class Form {
  cosines,    ///< Powers of cos t, and at most one sin t.
  sines,      ///< Powers of sin t, and at most one cos t.
  multiples,  ///< cos(2*t+s) and its like, with no power.
};

/// A quotient whose exponentials have units of their own. Each exponential has two places in the
/// powers, since an angle becomes a cosine and a sine.
class Quotient {
 public:
  Quotient(const Polynomial& top, const Polynomial& bottom, const std::vector<std::string>& names,
           std::vector<Exponential> exponentials)
      : names_(names), exponentials_(std::move(exponentials)) {
    for (const bool is_bottom : {false, true}) {
      for (const Term& term : (is_bottom ? bottom : top).terms()) {
        Powers powers(place(exponentials_.size()));
        for (std::size_t k = 0; k < names.size(); ++k) powers[k] = term.monomial[k + 1];
        for (std::size_t k = 0; k < exponentials_.size(); ++k)
          powers[place(k)] = term.monomial[names.size() + k + 1];
        parts_[is_bottom][powers] = term.coefficient;
      }
    }
    for (std::size_t k = 0; k < exponentials_.size(); ++k) {
      take_largest_unit(k);
      centre_bottom(k);
      take_largest_unit(k);
    }
  }

  /// With `is_bottom_alone` the top is left out.
  [[nodiscard]] std::string shortest(bool is_bottom_alone) const {
    Quotient plain = *this;
    for (std::size_t k = 0; k < exponentials_.size(); ++k) {
      const Integer multiple = numerator(exponentials_[k].unit);
      if (exponentials_[k].is_angle() && multiple <= highest_power)
        plain.rescale(k, static_cast<int>(multiple), 1);
    }
    std::string best = text(Form::multiples, is_bottom_alone);
    for (const Quotient* units : {this, static_cast<const Quotient*>(&plain)}) {
      for (const Form form : {Form::sines, Form::cosines}) {
        if (!units->has_low_powers()) continue;
        const std::string other = units->text(form, is_bottom_alone);
        if (other.size() <= best.size()) best = other;
      }
    }
    return best;
  }

 private:
  static constexpr int highest_power = 12;

  [[nodiscard]] std::size_t place(std::size_t k) const { return names_.size() + 2 * k; }

  [[nodiscard]] bool has_low_powers() const {
    for (const Sum& part : parts_) {
      for (const auto& [powers, coefficient] : part) {
        int degree = 0;
        for (std::size_t k = 0; k < exponentials_.size(); ++k)
          degree += exponentials_[k].is_angle() ? std::abs(powers[place(k)]) : 0;
        if (degree > highest_power) return false;
      }
    }
    return true;
  }

  /// Takes each exponent of exponential `k` times `times`, over `over`, and then adds `shift`.
  void rescale(std::size_t k, int times, int over, int shift = 0) {
    exponentials_[k].unit =
        Rationals::multiply(exponentials_[k].unit, Rationals::fraction(over, times));
    for (Sum& part : parts_) {
      for (const auto& [old, coefficient] : std::exchange(part, {})) {
        Powers powers = old;
        powers[place(k)] = powers[place(k)] * times / over + shift;
        part[powers] = coefficient;
      }
    }
  }

  void take_largest_unit(std::size_t k) {
    int common = 0;
    for (const Sum& part : parts_) {
      for (const auto& [powers, coefficient] : part) common = std::gcd(common, powers[place(k)]);
    }
    if (common > 1) rescale(k, 1, common);
  }

  /// 1, −1, i or −i, and if possible one at which the bottom is zero.
  [[nodiscard]] Radical zero_of_bottom(std::size_t k) const {
    for (const Radical& z : {Radical{1}, imaginary(1), imaginary(-1)}) {
      Sum value;
      for (auto [old, coefficient] : parts_[1]) {
        Powers powers = old;
        for (; powers[place(k)] > 0; --powers[place(k)])
          coefficient = Radicals::multiply(coefficient, z);
        add_to(value, powers, coefficient);
      }
      if (value.empty()) return z;
    }
    return {-1};
  }

  /// Moves a power of e^t out of the bottom. An angle's exponents have to lie evenly around 0, for
  /// only then is a real bottom written without i.
  void centre_bottom(std::size_t k) {
    int low = INT_MAX;
    int high = 0;
    for (const auto& [powers, coefficient] : parts_[1]) {
      low = std::min(low, powers[place(k)]);
      high = std::max(high, powers[place(k)]);
    }
    if (!exponentials_[k].is_angle()) return rescale(k, 1, 1, -low);
    if ((low + high) % 2 == 0) return rescale(k, 1, 1, -(low + high) / 2);
    if (!bit_test(numerator(exponentials_[k].unit), 0)) return rescale(k, 2, 1, -(low + high));
    const Radical constant = Radicals::negate(zero_of_bottom(k));
    for (Sum& part : parts_) {
      for (const auto& [old, coefficient] : std::exchange(part, {})) {
        Powers powers = old;
        add_to(part, powers, Radicals::multiply(coefficient, constant));
        ++powers[place(k)];
        add_to(part, powers, coefficient);
      }
    }
    rescale(k, 1, 1, -(low + high + 1) / 2);
  }

  /// `sum` with cos t ± i·sin t in place of each factor e^(±i·t) of exponential `k`.
  [[nodiscard]] Sum in_powers(const Sum& sum, std::size_t k, Form form) const {
    const std::size_t cosine = place(k);
    const std::size_t single = form == Form::cosines ? cosine + 1 : cosine;
    const std::size_t other = form == Form::cosines ? cosine : cosine + 1;
    Sum total;
    for (const auto& [start, multiple] : sum) {
      Powers rest = start;
      const int exponent = std::exchange(rest[cosine], 0);
      Sum product{{rest, multiple}};
      for (int step = 0; step < std::abs(exponent); ++step) {
        for (const auto& [old, factor] : std::exchange(product, {})) {
          for (const std::size_t raised : {cosine, cosine + 1}) {
            Radical coefficient =
                raised == cosine ? factor
                                 : Radicals::multiply(factor, imaginary(exponent > 0 ? 1 : -1));
            Powers powers = old;
            if (++powers[raised] == 2 && raised == single) {
              powers[single] = 0;
              add_to(product, powers, coefficient);
              powers[other] += 2;
              coefficient = Radicals::negate(coefficient);
            }
            add_to(product, powers, coefficient);
          }
        }
      }
      for (const auto& [powers, coefficient] : product) add_to(total, powers, coefficient);
    }
    return total;
  }

  /// `sum` with the sign of each whole angle made positive. A further power is 1 in a sine.
  [[nodiscard]] Sum in_multiples(const Sum& sum) const {
    Sum total;
    for (const auto& [old, coefficient] : sum) {
      Powers powers = old;
      int sign = 0;
      for (std::size_t k = 0; k < exponentials_.size(); ++k) {
        int& multiple = powers[place(k)];
        if (!exponentials_[k].is_angle() || multiple == 0) continue;
        if (sign == 0) sign = multiple > 0 ? 1 : -1;
        multiple *= sign;
      }
      powers.push_back(0);
      add_to(total, powers, coefficient);
      powers.back() = 1;
      if (sign != 0) add_to(total, powers, Radicals::multiply(coefficient, imaginary(sign)));
    }
    return total;
  }

  [[nodiscard]] NamedTerm argument(std::size_t k, int multiple) const {
    const auto& [monomial, radicand, unit, parameters] = exponentials_[k];
    const Rational size = Rationals::multiply(unit, multiple);
    return {abs(radicand) == 1 ? Radical{size} : Radical{0, {{abs(radicand), size}}}, monomial};
  }

  [[nodiscard]] NamedTerm named(const Powers& powers, const Radical& coefficient, Form form) const {
    NamedTerm term{coefficient};
    for (std::size_t k = 0; k < names_.size(); ++k) term.multiply_by(names_[k], powers[k]);
    const auto multiply_by_whole = [&](bool of_angles, const std::string& function) {
      std::vector<NamedTerm> arguments;
      for (std::size_t k = 0; k < exponentials_.size(); ++k) {
        if (exponentials_[k].is_angle() == of_angles && powers[place(k)] != 0)
          arguments.push_back(argument(k, powers[place(k)]));
      }
      if (!arguments.empty()) term.multiply_by(function + sum_text(arguments) + ')');
    };
    multiply_by_whole(false, "exp(");
    if (form == Form::multiples) multiply_by_whole(true, powers.back() == 0 ? "cos(" : "sin(");
    for (std::size_t k = 0; k < exponentials_.size() && form != Form::multiples; ++k) {
      if (!exponentials_[k].is_angle()) continue;
      const std::string angle = sum_text({argument(k, 1)}) + ')';
      term.multiply_by("sin(" + angle, powers[place(k) + 1]);
      term.multiply_by("cos(" + angle, powers[place(k)]);
    }
    return term;
  }

  [[nodiscard]] std::string text(Form form, bool is_bottom_alone) const {
    std::array<std::vector<NamedTerm>, 2> sides;
    for (std::size_t side = 0; side < 2; ++side) {
      Sum sum = form == Form::multiples ? in_multiples(parts_[side]) : parts_[side];
      for (std::size_t k = 0; k < exponentials_.size() && form != Form::multiples; ++k) {
        if (exponentials_[k].is_angle()) sum = in_powers(sum, k, form);
      }
      for (auto term = sum.rbegin(); term != sum.rend(); ++term)
        sides[side].push_back(named(term->first, term->second, form));
    }
    auto& [top, bottom] = sides;
    if (is_bottom_alone) top.clear();
    const bool is_whole = bottom.size() == 1 && bottom[0].factors.empty();
    const Radical leading = bottom[0].coefficient;
    Integer common = 1;
    for (std::vector<NamedTerm>& side : sides) {
      for (NamedTerm& term : side) {
        term.coefficient = Radicals::divide(term.coefficient, leading);
        if (!is_whole) common = lcm(common, Radicals::denominator_of(term.coefficient));
      }
    }
    for (std::vector<NamedTerm>& side : sides) {
      for (NamedTerm& term : side)
        term.coefficient = Radicals::multiply(term.coefficient, {common});
    }
    std::string below = sum_text(bottom);
    if (is_bottom_alone) return below;
    std::string above = sum_text(top);
    if (is_whole) return above;
    const bool is_sum = top.size() > 1 || (top[0].factors.empty() && as_factor(above) != above);
    return (is_sum ? '(' + above + ')' : above) + '/' +
           (bottom.size() > 1 || below.find('*') != std::string::npos ? '(' + below + ')' : below);
  }

  const std::vector<std::string>& names_;
  std::vector<Exponential> exponentials_;
  /// The top and the bottom.
  std::array<Sum, 2> parts_;
};

}  // namespace

std::string text_in_functions(const Polynomial& top, const Polynomial& bottom,
                              const std::vector<std::string>& names,
                              const std::vector<Exponential>& exponentials) {
  return Quotient(top, bottom, names, exponentials).shortest(false);
}

std::string zeros_in_functions(const Polynomial& a, const std::vector<std::string>& names,
                               const std::vector<Exponential>& exponentials) {
  // An odd degree would be evened out by a factor that has zeros of its own. A square needs none.
  const Monomial degrees = a.degrees();
  bool is_odd = false;
  for (std::size_t k = 0; k < exponentials.size(); ++k)
    is_odd |= exponentials[k].is_angle() && degrees[names.size() + k + 1] % 2 == 1;
  return Quotient(Polynomial(Radicals::one()), is_odd ? a * a : a, names, exponentials)
      .shortest(true);
}

}  // namespace pivotwise
