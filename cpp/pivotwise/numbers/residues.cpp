#include "pivotwise/numbers/residues.hpp"

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/say.hpp"

namespace pivotwise {

Integer Residues::reduce(const Integer& a) const {
  Integer rest = a % modulus_;
  if (rest.sign() < 0) rest += modulus_;
  return rest;
}

Integer Residues::from(const Rational& a) const {
  if (denominator(a) == 1) return reduce(numerator(a));
  if (!is_unit(denominator(a))) {
    throw Error("not-a-residue", say::NotAResidue{.value = excerpt(Rationals::text(a)),
                                                  .modulus = to_text(modulus_)});
  }
  return divide(reduce(numerator(a)), reduce(denominator(a)));
}

// Euclid's algorithm on m and b, keeping each remainder as a multiple of b.
Integer Residues::divide(const Integer& a, const Integer& b) const {
  Integer before = 0;
  Integer factor = 1;
  for (Integer high = modulus_, low = b; low > 1;) {
    const Integer times = high / low;
    before = std::exchange(factor, before - times * factor);
    high = std::exchange(low, high - times * low);
  }
  return multiply(a, factor);
}

}  // namespace pivotwise
