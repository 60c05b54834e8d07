#include "pivotwise/core/progress.hpp"

#include <utility>

namespace pivotwise {
namespace {

thread_local Progress* innermost = nullptr;

double ratio(std::size_t k, std::size_t count) {
  return static_cast<double>(k) / static_cast<double>(count);
}

}  // namespace

Progress::Progress(std::function<void(double)> listener)
    : outer_(std::exchange(innermost, this)),
      root_(listener ? this : nullptr),
      listener_(std::move(listener)) {}

Progress::Progress(double from, double to) : outer_(std::exchange(innermost, this)) {
  if (outer_ == nullptr) return;
  root_ = outer_->root_;
  start_ = outer_->start_ + from * outer_->length_;
  length_ = (to - from) * outer_->length_;
}

Progress Progress::part(std::size_t k, std::size_t count) {
  return {ratio(k, count), ratio(k + 1, count)};
}

Progress::~Progress() { innermost = outer_; }

void Progress::report(std::size_t done, std::size_t count) {
  constexpr double least_step = 0.005;
  if (innermost == nullptr || innermost->root_ == nullptr) return;
  Progress& root = *innermost->root_;
  const double share = innermost->start_ + innermost->length_ * ratio(done, count);
  if (share >= root.last_reported_ + least_step && share <= 1)
    root.listener_(root.last_reported_ = share);
}

}  // namespace pivotwise
