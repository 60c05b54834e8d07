#include "pivotwise/large/primes.hpp"

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"
#include "pivotwise/core/say.hpp"

namespace pivotwise {
namespace {

[[noreturn]] void refuse_length() { throw Error("limit", say::ExactNumberTooLong{}); }

}  // namespace

Arithmetic Primes::next() {
  do {
    last_ = ascending_ ? last_ + 1 : last_ - 1;
    if (last_ < 2) refuse_length();
  } while (!is_prime(last_));
  return Arithmetic::modulo(last_);
}

void require_bits_within_limit(double bits) {
  if (bits * digits_per_bit > limits::result_digits) refuse_length();
}

double residue(const Integer& value, Arithmetic arithmetic) {
  return arithmetic.reduce(static_cast<double>(residue(value, arithmetic.prime())));
}

}  // namespace pivotwise
