#include "pivotwise/calculator.hpp"

#include "pivotwise/core/say.hpp"
#include "pivotwise/input/text/encoding.hpp"
#include "pivotwise/operations/problem.hpp"
#include "pivotwise/operations/result.hpp"
#include "pivotwise/operations/working.hpp"
#include "pivotwise/practice/reduction/moves.hpp"
#include "pivotwise/rounding/comparison.hpp"

namespace pivotwise {

namespace {

/// `cells` with all that the reader has to say about `entries`.
Reading reading_of(const Entries& entries, TextMatrix cells) {
  return {.cells = std::move(cells),
          .notes = entries.notes().sentences(),
          .faults = entries.faults(),
          .size = {entries.rows(), entries.columns()},
          .note_messages = entries.notes().messages(),
          .recognition = entries.recognition()};
}

}  // namespace

std::string decode(std::string_view bytes) {
  Notes unused;
  return to_utf8(bytes, unused);
}

Reading parse(const Input& input) {
  const Entries entries(input);
  entries.require_values();
  return reading_of(entries, TextMatrix::of(entries.rows(), entries.columns(),
                                            [&](Position at) { return entries.text(at); }));
}

Reading review(const Input& input, std::size_t most_cells) {
  const Entries entries(input);
  const auto shown = [&](Position at) {
    const std::string_view cell = entries.cells()[at];
    const bool is_plain = cell.find_first_not_of("0123456789+-*/^(). eE") == std::string_view::npos;
    // A factor or an exponent in brackets is easier to read once it is worked out.
    return (is_plain && !cell.starts_with('(')) || !entries.faults().empty() ? std::string(cell)
                                                                             : entries.text(at);
  };
  const std::size_t rows = entries.rows() * entries.columns() > most_cells ? 0 : entries.rows();
  return reading_of(entries, TextMatrix::of(rows, entries.columns(), shown));
}

Outcome outcome(const Input& input, Operation operation, const std::string& numbers) {
  return result_alone(Problem(input, operation, numbers));
}

Outcome outcome(Input&& input, Operation operation, const std::string& numbers) {
  return result_alone(Problem(Entries(std::move(input)), operation, numbers));
}

std::string determinant(const Input& input, const std::string& numbers) {
  return outcome(input, Operation::determinant, numbers).determinant;
}

Outcome inverse(const Input& input, const std::string& numbers) {
  return outcome(input, Operation::inverse, numbers);
}

Outcome solve(const Input& augmented, const std::string& numbers) {
  return outcome(augmented, Operation::solve, numbers);
}

Working steps(const Input& input, const Request& request) {
  Trail none;
  return steps(input, request, none);
}

Working steps(const Input& input, const Request& request, Trail& trail) {
  const Problem problem(input, request.operation, request.numbers);
  problem.require_tables();
  if (!request.moves.empty()) return work_by_moves(problem, request);
  if (problem.numbers.digits() > 0) return rounded_working(problem, request);
  return work_through(problem, request, {}, &trail);
}

Comparison compare(const Input& input, const Request& request) {
  const Problem problem(input, request.operation, request.numbers);
  problem.require_tables();
  if (problem.numbers.digits() == 0) {
    throw Error("argument", say::ComparisonNeedsRounding{});
  }
  return compare_rules(problem, request);
}

}  // namespace pivotwise
