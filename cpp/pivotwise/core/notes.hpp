#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/core/message.hpp"

namespace pivotwise {

/// What the reader assumed or dropped, said once for each topic.
class Notes {
 public:
  [[nodiscard]] bool has(std::string_view topic) const;

  /// `topic` must be a string literal.
  void add(std::string_view topic, const Message& message);
  /// With a caller's own sentence.
  void add(std::string_view topic, const std::string& sentence);

  [[nodiscard]] const std::vector<Message>& messages() const { return messages_; }
  /// The messages in English.
  [[nodiscard]] const std::vector<std::string>& sentences() const { return sentences_; }

 private:
  std::vector<std::string_view> topics_;
  std::vector<Message> messages_;
  std::vector<std::string> sentences_;
};

}  // namespace pivotwise
