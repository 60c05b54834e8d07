#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace pivotwise {

/// What the reader assumed or dropped, said once for each topic.
class Notes {
 public:
  [[nodiscard]] bool has(std::string_view topic) const {
    return std::find(topics_.begin(), topics_.end(), topic) != topics_.end();
  }

  /// `topic` must be a string literal.
  void add(std::string_view topic, std::string sentence) {
    if (has(topic)) return;
    topics_.push_back(topic);
    sentences_.push_back(std::move(sentence));
  }

  [[nodiscard]] const std::vector<std::string>& sentences() const { return sentences_; }

 private:
  std::vector<std::string_view> topics_;
  std::vector<std::string> sentences_;
};

}  // namespace pivotwise
