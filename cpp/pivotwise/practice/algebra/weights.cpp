#include "pivotwise/practice/algebra/weights.hpp"

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/characters.hpp"
#include "pivotwise/input/text/scan.hpp"

namespace pivotwise {

std::string glued(const std::vector<std::string>& glue, const std::vector<std::string>& things) {
  std::string text;
  for (std::size_t k = 0; k < glue.size(); ++k) {
    std::string part = replaced(trim(glue[k]), ":", "/");
    for (std::size_t at = 1; at + 1 < part.size(); ++at) {
      if (part[at] == ',' && is_digit(part[at - 1]) && is_digit(part[at + 1])) part[at] = '.';
    }
    text += part;
    if (k == things.size()) break;
    if (!text.empty() && !contains("+-*/({", text.back())) text += '*';
    text += '(' + things[k] + ')';
  }
  return text;
}

// The text is linear in the things, so each factor shows when its thing alone is 1.
Weights weights_in(const Problem& problem, const std::vector<std::string>& glue) {
  constexpr std::size_t most_things = 200;
  if (glue.size() > most_things) throw Error("limit", say::SumTooLong{});
  const AnyNumbers& numbers = problem.numbers;
  if (glue.size() == 2 && glue[0].empty() && glue[1].empty())
    return {{numbers.one()}, numbers.zero()};
  std::vector<std::string> things(glue.size() - 1, "0");
  const auto value = [&] { return numbers.from(problem.entries.value_of(glued(glue, things))); };
  Weights weights{.constant = value()};
  for (std::string& thing : things) {
    thing = "1";
    weights.factors.push_back(numbers.add(value(), numbers.negate(weights.constant)));
    thing = "0";
  }
  return weights;
}

Weights factor_of(const Problem& problem, const Item& item, std::size_t table) {
  try {
    return weights_in(problem, item.glue);
  } catch (const Error& error) {
    throw Error("syntax", say::UnreadableFactor{.table = table, .cause = error.message()});
  }
}

}  // namespace pivotwise
