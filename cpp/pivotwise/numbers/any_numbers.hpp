#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "pivotwise/numbers/rational_functions.hpp"

namespace pivotwise {

/// The smallest exact system that holds some values, in ascending order.
enum class Field { rationals, radicals, functions };

/// A number system that is chosen at run time, so that the method is compiled once for them all.
class AnyNumbers {
 public:
  /// An immutable value of the underlying system. Only the system that made it can read it.
  using Value = std::shared_ptr<const void>;

  /// `name` is "exact", "modM", "digitsN" or "float64"; anything else is refused.
  AnyNumbers(const std::string& name, Field field, const RationalFunctions& functions);

  /// Throws if the system has no such value.
  [[nodiscard]] Value from(const RationalFunction& a) const { return system_->from(a); }
  [[nodiscard]] Value from(const Rational& a) const { return system_->from(a); }
  /// The value that `a` stands for: a residue as a whole number, a rounded one as it is stored.
  [[nodiscard]] RationalFunction exact(const Value& a) const { return system_->exact(a); }

  [[nodiscard]] const RationalFunctions& functions() const { return functions_; }
  /// 0 unless the values are residues.
  [[nodiscard]] const Integer& modulus() const { return modulus_; }
  /// The significant decimal digits of a rounded system; 0 for an exact one.
  [[nodiscard]] int digits() const { return digits_; }

  [[nodiscard]] Value zero() const { return zero_; }
  [[nodiscard]] Value one() const { return from(Rational(1)); }
  [[nodiscard]] Value negate(const Value& a) const { return system_->negate(a); }
  [[nodiscard]] Value add(const Value& a, const Value& b) const { return system_->add(a, b); }
  [[nodiscard]] Value multiply(const Value& a, const Value& b) const {
    return system_->multiply(a, b);
  }
  [[nodiscard]] Value divide(const Value& a, const Value& b) const { return system_->divide(a, b); }
  [[nodiscard]] bool is_zero(const Value& a) const { return system_->is_zero(a); }
  [[nodiscard]] bool is_equal(const Value& a, const Value& b) const {
    return system_->is_equal(a, b);
  }
  [[nodiscard]] bool is_unit(const Value& a) const { return system_->is_unit(a); }
  [[nodiscard]] bool is_larger(const Value& a, const Value& b) const {
    return system_->is_larger(a, b);
  }
  [[nodiscard]] Effort effort(const Value& a) const { return system_->effort(a); }
  [[nodiscard]] std::string text(const Value& a) const { return system_->text(a); }
  [[nodiscard]] std::string decimal(const Value& a) const { return system_->decimal(a); }

 private:
  struct System {
    virtual ~System() = default;
    virtual Value from(const RationalFunction& a) const = 0;
    virtual Value from(const Rational& a) const = 0;
    virtual RationalFunction exact(const Value& a) const = 0;
    virtual Value negate(const Value& a) const = 0;
    virtual Value add(const Value& a, const Value& b) const = 0;
    virtual Value multiply(const Value& a, const Value& b) const = 0;
    virtual Value divide(const Value& a, const Value& b) const = 0;
    virtual bool is_zero(const Value& a) const = 0;
    virtual bool is_equal(const Value& a, const Value& b) const = 0;
    virtual bool is_unit(const Value& a) const = 0;
    virtual bool is_larger(const Value& a, const Value& b) const = 0;
    virtual Effort effort(const Value& a) const = 0;
    virtual std::string text(const Value& a) const = 0;
    virtual std::string decimal(const Value& a) const = 0;
  };
  template <NumberSystem S>
  class Adapter;

  std::shared_ptr<const System> system_;
  RationalFunctions functions_;
  Integer modulus_;
  int digits_ = 0;
  Value zero_;
};

static_assert(NumberSystem<AnyNumbers>);

using AnyValue = AnyNumbers::Value;

/// A real value as a rational; one with roots to 40 digits.
Rational real_value(const AnyNumbers& numbers, const AnyValue& value);

}  // namespace pivotwise
