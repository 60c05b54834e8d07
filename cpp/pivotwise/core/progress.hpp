#pragma once

#include <cstddef>
#include <functional>

namespace pivotwise {

/// A share of a long calculation. While one lives, `report` counts within that share.
class Progress {
 public:
  /// The whole of it. `listener` hears a growing number from 0 to 1, at most some 200 times.
  explicit Progress(std::function<void(double)> listener);
  /// The part of the present share between these two fractions of it.
  Progress(double from, double to);
  /// Part `k` of `count` equal ones.
  static Progress part(std::size_t k, std::size_t count);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  static void report(std::size_t done, std::size_t count);

 private:
  Progress* outer_;
  Progress* whole_ = nullptr;
  double start_ = 0;
  double length_ = 1;
  double told_ = 0;
  std::function<void(double)> listener_;
};

}  // namespace pivotwise
