#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pivotwise/practice/paper/claims.hpp"

namespace pivotwise {

/// What is claimed for some values of the one parameter: "no solution if k = 1 or k = −2".
struct ValueClause {
  std::vector<std::string> values;
  /// It is about all other values, as after "k ≠ 1" or "otherwise".
  bool is_general = false;
  Statement claim;
};

/// The clauses that `line` consists of. There are none unless each part has values and a claim.
std::vector<ValueClause> value_clauses_in(std::string_view line, const Vocabulary& vocabulary);

/// Removes "k = 1, 2 or k = ±3" or "1 and 2" from the front of `text`, and returns its values.
std::vector<std::string> take_values(std::string_view& text, std::string_view name);

}  // namespace pivotwise
