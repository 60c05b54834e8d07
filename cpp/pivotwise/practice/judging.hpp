#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/slips.hpp"

namespace pivotwise {

/// What a student wrote in one place, with its value if the number system has one for it.
struct Written {
  Mark mark;
  AnyValue value;
};

/// Any form of a value counts. The verdict is `blank`, `unreadable`, or `wrong` until it is judged.
Written read_value(const Problem& problem, std::string_view text);

/// `truth` may be null. `slips` is called only for a wrong value.
Mark judge_value(const AnyNumbers& numbers, const Written& written, const AnyValue& truth,
                 const AnyValue& expected, const std::function<Slipped()>& slips);

/// `slip` is the name for writing `stale`, the label that stood in this place before.
Mark judge_label(std::string_view text, const std::string& expected, const std::string& stale,
                 std::optional<Slip> slip);

}  // namespace pivotwise
