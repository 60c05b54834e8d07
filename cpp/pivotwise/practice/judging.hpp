#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "pivotwise/operations/problem.hpp"
#include "pivotwise/practice/slips.hpp"

namespace pivotwise {

/// What a student wrote in one place, with its value if the number system has one for it.
struct WrittenValue {
  Mark mark;
  AnyValue value;
};

/// `text` as the reader makes a cell of it, with a decimal comma as a point.
std::string as_cell(std::string_view text);

/// The number of digits after the point or the comma of a decimal, or 0.
std::size_t decimal_places(std::string_view text);

/// Whether two exact real numbers differ by less than a unit of the decimal place `places`.
bool is_within_places(const AnyNumbers& numbers, const AnyValue& a, const AnyValue& b,
                      std::size_t places);

/// Whether `written` is `expected` as a decimal that is rounded or cut off, after two or more
/// places.
bool is_rounded(const AnyNumbers& numbers, const WrittenValue& written, const AnyValue& expected);

/// Whether a wrong mark is the right value, rounded.
bool is_only_rounded(const Mark& mark);

/// Reads a value in any form that an entry may have. The verdict is `blank`, `unreadable`, or
/// `wrong` until `judge_value` has seen it.
WrittenValue read_value(const Problem& problem, std::string_view text);

/// A value is `right` if it equals `truth`, which may be null. Otherwise it `follows` if it equals
/// `expected`, the result from the student's own table. `slips` is called only for a wrong value.
Mark judge_value(const AnyNumbers& numbers, const WrittenValue& written, const AnyValue& truth,
                 const AnyValue& expected, const std::function<SlipValues()>& slips);

/// Marks a label. `stale` is the label that stood in this place before, and writing it counts as
/// `slip`.
Mark judge_label(std::string_view text, const std::string& expected, const std::string& stale,
                 std::optional<Slip> slip);

}  // namespace pivotwise
