#include "pivotwise/core/notes.hpp"

#include <algorithm>

namespace pivotwise {

bool Notes::has(std::string_view topic) const {
  return std::find(topics_.begin(), topics_.end(), topic) != topics_.end();
}

void Notes::add(std::string_view topic, const Message& message) {
  if (has(topic)) return;
  topics_.push_back(topic);
  messages_.push_back(message);
  sentences_.push_back(message.in_english());
}

void Notes::add(std::string_view topic, const std::string& sentence) {
  add(topic, verbatim(sentence));
}

}  // namespace pivotwise
