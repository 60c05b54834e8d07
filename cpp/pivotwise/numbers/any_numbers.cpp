#include "pivotwise/numbers/any_numbers.hpp"

#include <type_traits>
#include <utility>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"
#include "pivotwise/numbers/digits.hpp"
#include "pivotwise/numbers/float64.hpp"
#include "pivotwise/numbers/residues.hpp"

namespace pivotwise {
namespace {

/// The number after `prefix`, or 0.
Integer number_after(std::string_view name, std::string_view prefix) {
  if (!name.starts_with(prefix) || name.size() > prefix.size() + limits::modulus_digits) return 0;
  name.remove_prefix(prefix.size());
  return name.find_first_not_of("0123456789") == std::string_view::npos ? from_digits(name) : 0;
}

}  // namespace

template <NumberSystem S>
class AnyNumbers::Adapter final : public System {
 public:
  explicit Adapter(S numbers) : numbers_(std::move(numbers)) {}

  Value from(const Rational& a) const override {
    if constexpr (is<RationalFunctions>) {
      return box(S::constant({a}));
    } else if constexpr (is<Rationals> || is<Radicals>) {
      return box({a});
    } else {
      return box(numbers_.from(a));
    }
  }

  Value from(const RationalFunction& a) const override {
    const Radical constant = a.top.leading();
    if constexpr (is<RationalFunctions>) return box(a);
    if (a.is_constant()) {
      if constexpr (is<Radicals>) return box(constant);
      if (constant.is_rational() || (is_rounded && constant.is_real()))
        return from(Radicals::approximate(constant));
    }
    throw Error("unsupported",
                is_rounded ? Message(say::RoundedNeedsReals{}) : say::ModularNeedsFractions{});
  }

  RationalFunction exact(const Value& a) const override {
    if constexpr (is<RationalFunctions>) {
      return own(a);
    } else if constexpr (is_rounded) {
      return RationalFunctions::constant({S::exact(own(a))});
    } else {
      return RationalFunctions::constant({own(a)});
    }
  }

  Value negate(const Value& a) const override { return box(numbers_.negate(own(a))); }
  Value add(const Value& a, const Value& b) const override {
    return box(numbers_.add(own(a), own(b)));
  }
  Value multiply(const Value& a, const Value& b) const override {
    return box(numbers_.multiply(own(a), own(b)));
  }
  Value divide(const Value& a, const Value& b) const override {
    return box(numbers_.divide(own(a), own(b)));
  }
  bool is_zero(const Value& a) const override { return numbers_.is_zero(own(a)); }
  bool is_equal(const Value& a, const Value& b) const override {
    if constexpr (is_rounded) {
      return S::exact(own(a)) == S::exact(own(b));
    } else {
      return own(a) == own(b);
    }
  }
  bool is_unit(const Value& a) const override { return numbers_.is_unit(own(a)); }
  bool is_larger(const Value& a, const Value& b) const override {
    return numbers_.is_larger(own(a), own(b));
  }
  Effort effort(const Value& a) const override { return numbers_.effort(own(a)); }
  std::string text(const Value& a) const override { return numbers_.text(own(a)); }
  std::string decimal(const Value& a) const override { return numbers_.decimal(own(a)); }

 private:
  using Own = typename S::Value;
  template <class Other>
  static constexpr bool is = std::is_same_v<S, Other>;
  static constexpr bool is_rounded = is<Digits> || is<Float64>;

  static const Own& own(const Value& a) { return *static_cast<const Own*>(a.get()); }
  static Value box(Own a) { return std::make_shared<const Own>(std::move(a)); }

  S numbers_;
};

AnyNumbers::AnyNumbers(const std::string& name, Field field, const RationalFunctions& functions)
    : functions_(functions), modulus_(number_after(name, "mod")) {
  constexpr int most_digits = 16;
  const auto use = [&](auto numbers) {
    system_ = std::make_shared<Adapter<decltype(numbers)>>(std::move(numbers));
  };
  const Integer digits = number_after(name, "digits");
  if (modulus_ >= 2) {
    use(Residues(modulus_));
  } else if (digits >= 2 && digits <= most_digits) {
    use(Digits(digits_ = static_cast<int>(digits)));
  } else if (name == "float64") {
    digits_ = most_digits;
    use(Float64());
  } else if (name != "exact") {
    throw Error("argument", say::UnknownNumbers{.name = excerpt(name)});
  } else if (field == Field::rationals) {
    use(Rationals());
  } else if (field == Field::radicals) {
    use(Radicals());
  } else {
    use(functions);
  }
  zero_ = from(Rational());
}

Rational real_value(const AnyNumbers& numbers, const AnyValue& value) {
  return Radicals::approximate(numbers.exact(value).top.leading());
}

}  // namespace pivotwise
