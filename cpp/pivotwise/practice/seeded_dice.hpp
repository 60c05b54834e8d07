#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string_view>
#include <utility>
#include <vector>

namespace pivotwise {

/// SplitMix64, started from the FNV-1a hash of a text. Stored seeds depend on every detail of it.
class SeededDice {
 public:
  explicit SeededDice(std::string_view seed) {
    for (const char byte : seed)
      state_ = (state_ ^ static_cast<std::uint8_t>(byte)) * 0x100000001B3;
  }

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
  }

  std::size_t below(std::size_t count) { return static_cast<std::size_t>(next() % count); }

  /// A random whole number from −`most` to `most`.
  int within(int most) { return static_cast<int>(below(2 * most + 1)) - most; }

  /// A random whole number of either sign, with an absolute value from `least` to `most`.
  int sized(int least, int most) {
    const int size = least + static_cast<int>(below(most - least + 1));
    return below(2) == 0 ? size : -size;
  }

  std::vector<std::size_t> permutation(std::size_t count) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t k = count; k > 1; --k) std::swap(order[k - 1], order[below(k)]);
    return order;
  }

 private:
  std::uint64_t state_ = 0xCBF29CE484222325;
};

}  // namespace pivotwise
