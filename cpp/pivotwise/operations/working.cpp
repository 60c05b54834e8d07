#include "pivotwise/operations/working.hpp"

#include <string>

#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/derivation.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/pivot_rules.hpp"

namespace pivotwise {

namespace {

/// Says which cells of the last table are legal pivots, and why the others are not.
void add_legality(Working& working, const AnyDictionary& table) {
  for (const Position at : legal_pivots(table)) working.legal_pivots.push_back(table.original(at));
  working.objections = {table.rows().size(), table.columns().size()};
  working.reasons = TextMatrix::of(table.rows().size(), table.columns().size(), [&](Position at) {
    const auto error = objection(table, at);
    if (error) working.objections[at] = error->message();
    return std::string(error ? error->what() : "");
  });
}

}  // namespace

Working work_through(const Problem& problem, const Request& request, const StepObserver& observer) {
  const AnyNumbers& numbers = problem.numbers;
  const Definition& operation = problem.operation;
  const Matrix<AnyValue> matrix = problem.matrix();
  const Writer write{numbers, request.decimals};
  AnyDictionary table = operation.start(numbers, matrix);
  Working working;
  const auto record = [&](const std::optional<Step>& step) {
    Table* written =
        table.pivots().size() < request.skip ? nullptr : &working.tables.emplace_back(write(table));
    if (written != nullptr && step) {
      written->pivot = step;
      if (request.derivations)
        written->derivations = derivations_of_step(table, step->place, operation.reduces_order);
    }
    if (written != nullptr && request.derivations) written->legal = legal_pivots(table);
    if (observer) observer(table, written);
  };
  std::vector<Condition> assumptions;
  const auto take = [&](Position at) {
    const Step step{table.original(at), at, write(table.cells()[at]), table.in_block(at),
                    zero_conditions(numbers, table.cells()[at])};
    add_conditions(assumptions, step.assumptions);
    operation.take_pivot(table, at);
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

  add_legality(working, table);
  if (next) {
    working.suggestion = table.original(*next);
    return working;
  }
  try {
    working.outcome = operation.read({table, matrix, write});
    operation.explain(*working.outcome, {table, matrix, write});
    working.outcome->assumptions = assumptions;
  } catch (const Error& error) {
    refuse(error);
  }
  if (request.derivations && operation.ends_in_label_order && !has_y_row(table)) {
    working.reordered = write.reordered(table);
    working.reordered->derivations = derivations_of_reordering(table);
  }
  return working;
}

}  // namespace pivotwise
