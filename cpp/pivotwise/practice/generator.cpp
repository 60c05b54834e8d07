#include "pivotwise/practice/generator.hpp"

#include <algorithm>
#include <cstdlib>

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/method/writer.hpp"
#include "pivotwise/operations/definition.hpp"
#include "pivotwise/operations/list.hpp"
#include "pivotwise/practice/exercises/planted.hpp"

namespace pivotwise {
namespace {

constexpr std::size_t least_order = 2;
constexpr std::size_t most_order = 6;
constexpr int largest_denominator = 8;
/// The largest numerator of all the tables lies in this band, which keeps the difficulty even.
constexpr int least_top_numerator = 10;
constexpr int most_top_numerator = 60;

/// L·U with its rows and columns shuffled. L has a unit diagonal, so U's sets the determinant.
Matrix<int> random_candidate(SeededDice& dice, std::size_t n, Level level) {
  if (n == 2 && level == Level::singular) {
    const Matrix<int> sides = tabulate(2, 2, [&](Position) { return dice.sized(2, 7); });
    return tabulate(2, 2, [&](Position at) { return sides(0, at.row) * sides(1, at.column); });
  }
  const int largest_factor = n == 2 ? 7 : n == 3 ? 3 : n < 6 ? 2 : 1;
  const Matrix<int> factors = tabulate(n, n, [&](Position at) {
    if (at.row != at.column) return dice.within(largest_factor);
    if (level == Level::singular && at.row + 1 == n) return 0;
    return level == Level::fractions && at.row + 2 >= n ? dice.sized(1, 4) : dice.sized(1, 1);
  });
  const std::vector<std::size_t> rows = dice.permutation(n);
  const std::vector<std::size_t> columns = dice.permutation(n);
  return tabulate(n, n, [&](Position at) {
    const std::size_t i = rows[at.row];
    const std::size_t j = columns[at.column];
    int sum = 0;
    for (std::size_t k = 0; k <= std::min(i, j); ++k) {
      sum += (k == i ? 1 : factors(i, k)) * factors(k, j);
    }
    return sum;
  });
}

/// The limit on zeros also rules out a triangular matrix, however it is shuffled.
bool has_small_entries_and_few_zeros(const Matrix<int>& matrix) {
  const int largest = matrix.rows() == 2 ? 49 : 9;
  std::size_t zeros = 0;
  for (const int entry : matrix.cells()) {
    if (std::abs(entry) > largest) return false;
    zeros += entry == 0;
  }
  return zeros <= matrix.cells().size() / 6;
}

/// Works a matrix by the rule `simplest`, and records how hard its tables are.
struct TrialSolution {
  AnyDictionary table;
  int largest_numerator = 0;
  int denominator = 1;
  std::size_t tables_with_fractions = 0;
  bool early_zero_row = false;

  TrialSolution(const AnyNumbers& numbers, const Matrix<int>& matrix)
      : table(numbers,
              tabulate(matrix.rows(), matrix.columns(),
                       [&](Position at) { return numbers.from(Rational(matrix[at])); }),
              matrix.columns() > matrix.rows()) {
    measure_table();
    while (const auto pivot = choose_pivot(table, Rule::simplest)) {
      if (!is_within_bounds()) return;
      for (std::size_t i = 0; i < matrix.rows(); ++i) early_zero_row |= table.is_zero_row(i);
      table.exchange(*pivot);
      measure_table();
    }
  }

  void measure_table() {
    int table_denominator = 1;
    for (const AnyValue& cell : table.cells().cells()) {
      const Rational value = real_value(table.numbers(), cell);
      largest_numerator = std::max(largest_numerator, std::abs(static_cast<int>(numerator(value))));
      table_denominator =
          std::max(table_denominator, static_cast<int>(boost::multiprecision::denominator(value)));
    }
    tables_with_fractions += table_denominator > 1;
    denominator = std::max(denominator, table_denominator);
  }

  /// Whether a dependence with these weights is hard to spot: it is neither a whole multiple nor a
  /// plain sum of rows or columns.
  [[nodiscard]] bool is_hidden(const std::vector<AnyValue>& weights) const {
    std::size_t involved = 0;
    bool has_factor = false;
    for (const AnyValue& weight : weights) {
      const Rational value = real_value(table.numbers(), weight);
      if (weights.size() == 2 && value != 1 && Rationals::effort(value) == abs(numerator(value)))
        return false;
      involved += !value.is_zero();
      has_factor |= Rationals::effort(value) > 1;
    }
    return has_factor && involved >= std::min<std::size_t>(3, weights.size());
  }

  [[nodiscard]] bool hides_its_dependence() const {
    const Position open = first_open(table);
    return !early_zero_row && is_hidden(dependence(table, open.row)) &&
           is_hidden(null_vector(table, open.column));
  }

  [[nodiscard]] bool is_within_bounds() const {
    return largest_numerator <= most_top_numerator && denominator <= largest_denominator;
  }

  [[nodiscard]] bool meets(Level level) const {
    if (!is_within_bounds() || largest_numerator < least_top_numerator) return false;
    if (level == Level::fractions) return tables_with_fractions >= 2;
    if (level == Level::whole) return denominator == 1;
    return (denominator == 1 || table.rows().size() == 2) && hides_its_dependence();
  }
};

/// b = A·x for a small whole x, so that the system has a solution. At the level of fractions b is
/// itself drawn.
Matrix<int> with_right_side(SeededDice& dice, const Matrix<int>& matrix, Level level) {
  const std::size_t n = matrix.rows();
  const Matrix<int> x = tabulate(n, 1, [&](Position) { return dice.within(4); });
  return tabulate(n, n + 1, [&](Position at) {
    if (at.column < n) return matrix[at];
    if (level == Level::fractions) return x(at.row, 0);
    int sum = 0;
    for (std::size_t k = 0; k < n; ++k) sum += matrix(at.row, k) * x(k, 0);
    return sum;
  });
}

bool has_mostly_zero_right_side(const Matrix<int>& system) {
  std::size_t zeros = 0;
  for (std::size_t i = 0; i < system.rows(); ++i) zeros += system(i, system.rows()) == 0;
  return 2 * zeros >= system.rows();
}

}  // namespace

TextMatrix generate(const Exercise& exercise) {
  const std::size_t n = exercise.order;
  if (n < least_order || n > most_order) throw Error("argument", say::ExerciseOrder{});
  const AnyNumbers numbers("exact", Field::rationals, RationalFunctions());
  SeededDice dice(std::to_string(n) + "," + std::to_string(static_cast<int>(exercise.level)) + "," +
                  exercise.seed);
  if (exercise.operation == Operation::eigen)
    return with_planted_eigenvalues(dice, n, exercise.level);
  if (exercise.level == Level::parameter)
    return with_planted_values(dice, n, definition_of(exercise.operation).has_b);
  if (exercise.operation == Operation::rref) return with_planted_rank(dice, n, exercise.level);
  Matrix<int> matrix;
  do {
    matrix = random_candidate(dice, n, exercise.level);
  } while (!has_small_entries_and_few_zeros(matrix) ||
           !TrialSolution(numbers, matrix).meets(exercise.level));

  if (definition_of(exercise.operation).has_b) {
    // Bounded, since some matrices have no right side that keeps the tables in the band.
    constexpr int most_tries = 1000;
    const Matrix<int> square = matrix;
    for (int tries = 0; tries < most_tries || has_mostly_zero_right_side(matrix); ++tries) {
      matrix = with_right_side(dice, square, exercise.level);
      if (!has_mostly_zero_right_side(matrix) && TrialSolution(numbers, matrix).is_within_bounds())
        break;
    }
  }
  return TextMatrix::of(n, matrix.columns(),
                        [&](Position at) { return std::to_string(matrix[at]); });
}

}  // namespace pivotwise
