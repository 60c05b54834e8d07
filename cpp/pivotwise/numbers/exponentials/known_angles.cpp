#include "pivotwise/numbers/exponentials/known_angles.hpp"

#include <array>
#include <cstdlib>

namespace pivotwise {
namespace {

/// cos(`steps` · 3°) is a quarter of the sum of the signed roots of `first` and `second`.
struct KnownCosine {
  int steps;
  int first;
  int second;
};

constexpr std::array<KnownCosine, 9> known_cosines{{{0, 16, 0},
                                                    {5, 6, 2},
                                                    {10, 12, 0},
                                                    {12, 5, 1},
                                                    {15, 8, 0},
                                                    {20, 4, 0},
                                                    {24, 5, -1},
                                                    {25, 6, -2},
                                                    {30, 0, 0}}};

Radical signed_root(int square) {
  const Radical root = Radicals::square_root(std::abs(square)).value();
  return square < 0 ? Radicals::negate(root) : root;
}

}  // namespace

std::optional<Radical> known_cosine(const Rational& turns) {
  constexpr int half_turn = 60;
  const Rational all_steps = Rationals::multiply(abs(turns), half_turn);
  if (denominator(all_steps) != 1) return std::nullopt;
  int steps = static_cast<int>(numerator(all_steps) % (2 * half_turn));
  if (steps > half_turn) steps = 2 * half_turn - steps;
  const bool is_negative = 2 * steps > half_turn;
  for (const KnownCosine& known : known_cosines) {
    if (known.steps == (is_negative ? half_turn - steps : steps))
      return Radicals::divide(Radicals::add(signed_root(known.first), signed_root(known.second)),
                              {is_negative ? -4 : 4});
  }
  return std::nullopt;
}

std::optional<Radical> known_sine(const Rational& turns) {
  return known_cosine(Rationals::add(turns, Rationals::fraction(-1, 2)));
}

}  // namespace pivotwise
