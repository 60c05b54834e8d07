#include "pivotwise/operations/working.hpp"

#include <string>

#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/outcome.hpp"
#include "pivotwise/method/pivot_rules.hpp"

namespace pivotwise {

Working work_through(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                     const Request& request, const Onlooker& onlooker) {
  const Writer write{numbers, request.decimals};
  AnyDictionary table = start_table(numbers, matrix, request.operation);
  Working working;
  const auto record = [&](const std::optional<Step>& step) {
    Table* written =
        table.pivots().size() < request.skip ? nullptr : &working.tables.emplace_back(write(table));
    if (written != nullptr) written->pivot = step;
    if (onlooker) onlooker(table, written);
  };
  std::vector<Condition> assumptions;
  const auto take = [&](Position at) {
    const Step step{table.original(at), at, write(table.cells()[at]), table.in_block(at),
                    zero_conditions(numbers, table.cells()[at])};
    add_conditions(assumptions, step.assumptions);
    take_pivot(table, request.operation, at);
    record(step);
  };
  const auto refuse = [&](const Error& error) {
    if (!request.lenient || std::string_view(error.code()) == "limit") throw Error(error);
    working.refused = error;
  };

  record({});
  for (const Position pivot : request.pivots) {
    try {
      take(locate_pivot(table, pivot));
    } catch (const Error& error) {
      refuse(error);
      break;
    }
  }
  auto next = choose_pivot(table, request.rule);
  for (; next && request.finish; next = choose_pivot(table, request.rule)) take(*next);

  for (const Position at : legal_pivots(table)) working.legal_pivots.push_back(table.original(at));
  working.reasons = TextMatrix::of(table.rows().size(), table.columns().size(), [&](Position at) {
    const auto error = objection(table, at);
    return std::string(error ? error->what() : "");
  });
  if (next) {
    working.suggestion = table.original(*next);
    return working;
  }
  try {
    working.outcome = outcome_of(table, matrix, request.operation, write);
    explain(*working.outcome, table, matrix, request.operation, write);
    working.outcome->assumptions = assumptions;
  } catch (const Error& error) {
    refuse(error);
  }
  return working;
}

}  // namespace pivotwise
