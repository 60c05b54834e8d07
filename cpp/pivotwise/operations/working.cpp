#include "pivotwise/operations/working.hpp"

#include <algorithm>
#include <string>

#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/derivation.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/pivot_rules.hpp"

namespace pivotwise {
namespace {

/// Keeps those tables of `trail` that the request starts with and skips. None is kept with
/// parameters, since each pivot then adds to the assumptions.
void keep_shared_tables(Trail& trail, const Problem& problem, const Request& request) {
  if (trail.matrix != problem.entries.cells() || trail.numbers != problem.numbers_name ||
      trail.operation != &problem.operation || problem.entries.field() == Field::functions)
    trail = {problem.entries.cells(), problem.numbers_name, &problem.operation};
  const auto is_shared = [&](const Tableau& table) {
    const std::vector<Position>& pivots = table.dictionary().pivots();
    return table.form().notation == request.notation && pivots.size() < request.skip &&
           pivots.size() <= request.pivots.size() &&
           std::equal(pivots.begin(), pivots.end(), request.pivots.begin());
  };
  while (!trail.tables.empty() && !is_shared(trail.tables.back())) trail.tables.pop_back();
}

/// What the outcome assumes. A system's or an echelon form's holds wherever the product of the
/// pivots is not zero, although one of them may be.
std::vector<Condition> needed_of(std::vector<Condition> assumed, const Problem& problem,
                                 const AnyDictionary& last, const Outcome& outcome) {
  if (!problem.operation.rests_on_assumptions) return assumed;
  std::vector<Condition> needed = zero_conditions(problem.numbers, last.d());
  add_conditions(needed, outcome.assumptions);
  for (const Polynomial& divisor : problem.entries.divisors())
    add_conditions(needed, conditions_of(divisor, problem.entries.functions()));
  std::erase_if(assumed, [&](const Condition& one) {
    return std::count(needed.begin(), needed.end(), one) == 0;
  });
  add_conditions(assumed, needed);
  return assumed;
}

}  // namespace

void describe_step(Table& after, const Tableau& before, Position pivot, const Writer& write,
                   bool with_derivations) {
  const AnyDictionary& table = before.dictionary();
  after.pivot = {table.original(pivot), before.on_sheet(pivot), write(table.cells()[pivot]),
                 table.in_block(pivot)};
  if (after.notation == Notation::gauss_jordan) {
    after.operations =
        operations_of_pivot(before.sheet(), after.pivot->place, before.form().reduces_order, write);
  }
  if (with_derivations)
    after.derivations = derivations_of_step(after, before.shrinks(), write.numbers.digits() > 0);
}

Table given_table(const Problem& problem, const Writer& write) {
  const Tableau start =
      problem.operation.start(problem.numbers, problem.matrix(), Notation::dictionary);
  return start.sheet().written(write);
}

Table reordered_table(const Sheet& last, const Writer& write) {
  Table table = last.sorted().written(write);
  table.derivations = derivations_of_reordering(last);
  return table;
}

void add_legality(Working& working, const Sheet& last, const AnyNumbers& numbers) {
  for (const Position at : last.legal_places(numbers))
    working.legal_pivots.push_back(last.original(at));
  working.objections = tabulate(last.rows.size(), last.columns.size(),
                                [&](Position at) { return last.why_illegal(numbers, at); });
  working.reasons = TextMatrix::of(last.rows.size(), last.columns.size(), [&](Position at) {
    const std::optional<Message>& reason = working.objections[at];
    return reason ? reason->in_english() : "";
  });
}

Working work_through(const Problem& problem, const Request& request, const StepObserver& observer,
                     Trail* trail) {
  const AnyNumbers& numbers = problem.numbers;
  const Definition& operation = problem.operation;
  const Matrix<AnyValue> matrix = problem.matrix();
  const Writer write{numbers, request.decimals};
  if (trail != nullptr) keep_shared_tables(*trail, problem, request);
  const bool resumes = trail != nullptr && !trail->tables.empty();
  Tableau tableau =
      resumes ? trail->tables.back() : operation.start(numbers, matrix, request.notation);
  const AnyDictionary& table = tableau.dictionary();
  Working working;
  const auto record = [&] {
    Table* written = nullptr;
    if (table.pivots().size() >= request.skip) {
      const Sheet sheet = tableau.sheet();
      written = &working.tables.emplace_back(sheet.written(write));
      if (request.derivations) written->legal = sheet.legal_places(numbers);
    }
    if (observer) observer(tableau, written);
    if (trail != nullptr) trail->tables.push_back(tableau);
    return written;
  };
  std::vector<Condition> assumptions;
  const auto take = [&](Position at) {
    // The λ of a matrix that the operation has prepared is no parameter, and has no cases.
    const std::vector<Condition> assumed = operation.prepare != nullptr
                                               ? std::vector<Condition>()
                                               : zero_conditions(numbers, table.cells()[at]);
    add_conditions(assumptions, assumed);
    const Tableau before = tableau;
    tableau.take_pivot(at);
    if (Table* written = record()) {
      describe_step(*written, before, at, write, request.derivations);
      written->pivot->assumptions = assumed;
    }
  };
  const auto refuse = [&](const Error& error) {
    if (!request.lenient || std::string_view(error.code()) == "limit") throw Error(error);
    working.refused = error;
  };

  if (!resumes) record();
  try {
    while (table.pivots().size() < request.pivots.size())
      take(locate_pivot(table, request.pivots[table.pivots().size()]));
  } catch (const Error& error) {
    refuse(error);
  }
  auto next = choose_pivot(table, request.rule);
  for (; next && request.finish; next = choose_pivot(table, request.rule)) take(*next);

  const Sheet last = tableau.sheet();
  add_legality(working, last, numbers);
  if (next) {
    working.suggestion = table.original(*next);
    return working;
  }
  try {
    const Finished finished{table, matrix, write, problem.entries.divisors()};
    working.outcome = operation.read(finished);
    operation.explain(*working.outcome, finished);
    working.outcome->assumptions = needed_of(assumptions, problem, table, *working.outcome);
    if (request.derivations && operation.lead_on != nullptr)
      operation.lead_on(working, tableau, write);
  } catch (const Error& error) {
    refuse(error);
  }
  if (request.derivations && request.notation != Notation::dictionary)
    working.given = given_table(problem, write);
  if (request.derivations && operation.ends_in_label_order && !has_y_row(table))
    working.reordered = reordered_table(last, write);
  return working;
}

}  // namespace pivotwise
