#include "pivotwise/practice/reduction/moves.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conditions.hpp"
#include "pivotwise/method/derivation.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/operations/working.hpp"
#include "pivotwise/practice/interpretation.hpp"
#include "pivotwise/practice/marker.hpp"
#include "pivotwise/practice/reduction/mover.hpp"

namespace pivotwise {
namespace {

constexpr std::size_t most_moves = 500;

std::string move_of(Position pivot) {
  return std::to_string(pivot.row + 1) + ',' + std::to_string(pivot.column + 1);
}

/// The pivot that `rule` takes among the sheet's legal ones.
std::optional<Position> suggestion_for(const AnyNumbers& numbers, const Sheet& sheet, Rule rule) {
  return choose_pivot(AnyDictionary(numbers, tabulate(sheet.rows.size(), sheet.columns.size(),
                                                      [&](Position at) {
                                                        return sheet.is_legal(numbers, at)
                                                                   ? sheet.cells[at]
                                                                   : numbers.zero();
                                                      })),
                      rule);
}

bool has_only_x_rows(const Sheet& sheet) {
  return std::all_of(sheet.rows.begin(), sheet.rows.end(), [](Label row) { return row.is_x(); });
}

/// A determinant and an inverse are the same by every way. The other results are read off the last
/// sheet, so that they have its free unknowns.
Outcome outcome_of(const Problem& problem, const Sheet& last, const Writer& write) {
  const Definition& operation = problem.operation;
  if (!operation.rests_on_assumptions) {
    return work_through(problem, {.finish = true, .decimals = write.decimals, .skip = SIZE_MAX})
        .outcome.value();
  }
  AnyDictionary table = operation.start(problem.numbers, last.cells);
  for (std::size_t i = 0; i < last.rows.size(); ++i) {
    if (last.rows[i].is_x()) table.exchange({i, last.rows[i].index});
  }
  const Matrix<AnyValue> matrix = problem.matrix();
  Outcome outcome = operation.read({table, matrix, write});
  operation.explain(outcome, {table, matrix, write});
  outcome.invertibility.reset();
  return outcome;
}

class MoveMarker final : public Marker {
 public:
  MoveMarker(const Problem& problem, const Submission& submission)
      : Marker(problem, Notation::gauss_jordan), submission_(submission), mover_(problem) {}

  void add(const Item& item) override {
    const AnyNumbers& numbers = problem_.numbers;
    const Writer write{numbers};
    const bool is_move = marking.tables.size() < submission_.moves.size();
    const Sheet before = mover_.sheet();
    if (!is_move && !(problem_.operation.ends_in_label_order && has_only_x_rows(before)))
      throw Error("extra-table", say::ExtraTable{.table = table_number()});
    MarkedTable marked{is_move ? Stage::pivot : Stage::reordering, mover_.table(write, true)};
    marked.expected = is_move ? mover_.take(submission_.moves[marking.tables.size()], write, true)
                              : reordered_table(before, write);
    const Sheet after = is_move ? mover_.sheet() : before.sorted();
    const ParsedAttempt parsed(problem_, item.matrices.at(0));
    if (parsed.cells.rows() != after.rows.size() || parsed.cells.columns() != after.columns.size())
      throw Error("argument", say::MalformedTable{});
    marked.truth = marked.expected;
    marked.rows.resize(after.rows.size());
    marked.columns.resize(after.columns.size());
    const Rows old = rows_of(before.cells);
    std::size_t slips = 0;
    const auto judge = [&](const WrittenValue& written, const AnyValue& right, auto slips_of) {
      Mark mark = judge_value(numbers, written, right, right, slips_of);
      slips += is_faulty(mark) ? 1 : 0;
      return mark;
    };
    for (std::size_t i = 0; i < after.rows.size(); ++i) {
      std::vector<Mark>& marks = marked.cells.emplace_back();
      for (std::size_t j = 0; j < after.columns.size(); ++j) {
        marks.push_back(judge(parsed.cells(i, j), after.cells(i, j), [&] {
          if (!is_move) return slips_of_reordering(before, {i, j});
          const Combination& operation = mover_.operations()[i];
          if (operation.empty()) return SlipValues();
          return slips_of_combination(algebra_, {old, old}, operation, j, !after.columns[j].is_x());
        }));
      }
    }
    const bool is_swap = marked.expected.operations.size() == 2;
    marked.d = judge(parsed.d, after.d, [&] {
      return SlipValues{{is_swap ? Slip::swap_without_sign : Slip::scaling_not_undone, before.d}};
    });
    marking.complete = after.legal_places(numbers).empty();
    record(std::move(marked), slips);
  }

 private:
  const Submission& submission_;
  Mover mover_;
};

}  // namespace

Working work_by_moves(const Problem& problem, const Request& request) {
  const AnyNumbers& numbers = problem.numbers;
  const Writer write{numbers, request.decimals};
  Mover mover(problem);
  Working working{.tables = {mover.table(write, request.derivations)}};
  std::vector<Condition> assumptions;
  const auto take = [&](const std::string& move) {
    if (working.tables.size() > most_moves)
      throw Error("limit", say::TooManyMoves{.limit = most_moves});
    const Table& table = working.tables.emplace_back(mover.take(move, write, request.derivations));
    if (table.pivot) add_conditions(assumptions, table.pivot->assumptions);
    for (const Combination& operation : mover.operations()) {
      if (operation.empty()) continue;
      const AnyValue& own = operation[0].factor;
      add_conditions(assumptions, zero_conditions(numbers, own));
      add_conditions(assumptions, zero_conditions(numbers, numbers.divide(numbers.one(), own)));
    }
  };
  const auto attempt = [&](auto work) {
    try {
      work();
    } catch (const Error& error) {
      if (!request.lenient) throw;
      working.refused = error;
    }
  };
  attempt([&] { std::for_each(request.moves.begin(), request.moves.end(), take); });
  const auto next = [&] { return suggestion_for(numbers, mover.sheet(), request.rule); };
  while (request.finish && next()) take(move_of(next().value()));

  const Sheet& last = mover.sheet();
  add_legality(working, last, numbers);
  working.suggestion = next();
  if (!working.suggestion) {
    attempt([&] {
      working.outcome = outcome_of(problem, last, write);
      add_conditions(working.outcome->assumptions, assumptions);
    });
  }
  if (request.derivations) working.given = given_table(problem, write);
  if (request.derivations && problem.operation.ends_in_label_order && has_only_x_rows(last))
    working.reordered = reordered_table(last, write);
  const auto skipped = static_cast<std::ptrdiff_t>(std::min(request.skip, working.tables.size()));
  working.tables.erase(working.tables.begin(), working.tables.begin() + skipped);
  return working;
}

std::unique_ptr<Marker> move_marker(const Problem& problem, const Submission& submission) {
  return std::make_unique<MoveMarker>(problem, submission);
}

}  // namespace pivotwise
