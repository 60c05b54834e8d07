#pragma once

#include <gtest/gtest.h>

#include <ostream>
#include <string>
#include <vector>

#include "pivotwise/calculator.hpp"

// The tables of tests/cases, whose README names their keys.
namespace pivotwise {

/// A JSON value. A number, a truth value or null is kept as its text.
struct Json {
  std::string key;
  std::string text;
  std::vector<Json> items;

  [[nodiscard]] bool has(const std::string& name) const;
  /// Throws if there is no such member.
  [[nodiscard]] const Json& at(const std::string& name) const;
  [[nodiscard]] std::size_t count() const { return std::stoul(text); }
  [[nodiscard]] std::vector<std::string> texts() const;
  [[nodiscard]] TextMatrix cells() const;
};

std::ostream& operator<<(std::ostream& out, const Json& given);

/// The cases of these files, as the values of a parameterised test.
std::vector<Json> cases_in(const std::vector<std::string>& names);
std::string id_of(const testing::TestParamInfo<Json>& info);

Input input_of(const Json& given);
Request request_of(const Json& given);

/// Whether `text` has a match of the regular expression `pattern`, without regard to case.
bool matches(const std::string& text, const std::string& pattern);

/// Checks every expectation that a case has of reading and of calculating.
void expect_case(const Json& given);

}  // namespace pivotwise
