#pragma once

#include <cstddef>
#include <functional>

namespace pivotwise {

/// Maps one stage of a long calculation to a range of the overall progress. Objects nest as scopes
/// do, and `report` refers to the innermost one on this thread.
class Progress {
 public:
  /// Covers the whole calculation. `listener` is called with a growing number from 0 to 1, at most
  /// about 200 times.
  explicit Progress(std::function<void(double)> listener);
  /// Covers the enclosing range from the fraction `from` of it to the fraction `to`.
  Progress(double from, double to);
  /// Covers part `k`, from 0, of `count` equal parts of the enclosing range.
  static Progress part(std::size_t k, std::size_t count);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Reports that `done` of `count` steps of the innermost range are finished.
  static void report(std::size_t done, std::size_t count);

 private:
  Progress* outer_;
  Progress* root_ = nullptr;
  double start_ = 0;
  double length_ = 1;
  double last_reported_ = 0;
  std::function<void(double)> listener_;
};

}  // namespace pivotwise
