#include "pivotwise/practice/exercises/planted.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "pivotwise/numbers/rationals.hpp"

namespace pivotwise {
namespace {

/// Draws until the entries are small and few are zero. The bounds widen slowly, so it ends.
template <class Draw>
Matrix<int> tidy(Draw draw) {
  constexpr int tries_for_each_widening = 200;
  for (int tries = 0;; ++tries) {
    Matrix<int> matrix = draw();
    const int widening = tries / tries_for_each_widening;
    const auto cells = matrix.cells();
    const auto is_large = [&](int entry) { return std::abs(entry) > 9 + widening; };
    const auto zeros = static_cast<std::size_t>(std::count(cells.begin(), cells.end(), 0));
    if (std::none_of(cells.begin(), cells.end(), is_large) &&
        zeros <= cells.size() / 5 + static_cast<std::size_t>(widening / 4))
      return matrix;
  }
}

void add_row(Matrix<int>& matrix, std::size_t to, std::size_t from, int times) {
  for (std::size_t j = 0; j < matrix.columns(); ++j) matrix(to, j) += times * matrix(from, j);
}

void add_column(Matrix<int>& matrix, std::size_t to, std::size_t from, int times) {
  for (std::size_t i = 0; i < matrix.rows(); ++i) matrix(i, to) += times * matrix(i, from);
}

/// An echelon form whose first column has a pivot. Its last row is multiplied by `denominator`.
Matrix<int> echelon_form(SeededDice& dice, std::size_t order, std::size_t rank, int denominator) {
  std::vector<std::size_t> columns = dice.permutation(order - 1);
  columns.resize(rank - 1);
  const auto has_pivot = [&](std::size_t j) {
    return j == 0 || std::count(columns.begin(), columns.end(), j - 1) > 0;
  };
  Matrix<int> form(order, order + 1, 0);
  for (std::size_t j = 0, found = 0; j <= order; ++j) {
    if (has_pivot(j)) {
      form(found, j) = found + 1 == rank ? denominator : 1;
      ++found;
      continue;
    }
    for (std::size_t i = 0; i < found; ++i) form(i, j) = dice.sized(1, 3);
  }
  if (form(rank - 1, order) % denominator == 0 && denominator > 1) ++form(rank - 1, order);
  return form;
}

TextMatrix as_text(const Matrix<int>& matrix, int denominator = 1) {
  return TextMatrix::of(matrix.rows(), matrix.columns(), [&](Position at) {
    return Rationals::text(Rationals::fraction(matrix[at], denominator));
  });
}

}  // namespace

TextMatrix with_planted_rank(SeededDice& dice, std::size_t order, Level level) {
  const std::size_t lost = level == Level::singular ? 1 + dice.below(2) : dice.below(2);
  const std::size_t rank = std::max<std::size_t>(order - lost, 1);
  return as_text(tidy([&] {
    Matrix<int> matrix = echelon_form(
        dice, order, rank, level == Level::fractions ? 2 + static_cast<int>(dice.below(2)) : 1);
    // The rows are mixed upwards and then downwards, so that pivots from the top left are 1.
    for (std::size_t i = 0; i < rank; ++i) {
      for (std::size_t k = i + 1; k < rank; ++k)
        add_row(matrix, i, k, dice.within(order < 5 ? 2 : 1));
    }
    for (std::size_t i = order; i-- > 1;) {
      for (std::size_t k = 0; k < std::min(i, rank); ++k)
        add_row(matrix, i, k, dice.sized(1, order < 4 ? 3 : 1 + (k == 0 ? 1 : 0)));
    }
    return matrix;
  }));
}

TextMatrix with_planted_eigenvalues(SeededDice& dice, std::size_t order, Level level) {
  constexpr std::size_t choices = 10;
  // The only diagonalisable matrix of order 2 with a double eigenvalue is diagonal.
  const bool is_defective = level == Level::singular && (order == 2 || dice.below(2) == 0);
  const Matrix<int> similar = tidy([&] {
    const std::vector<std::size_t> values = dice.permutation(choices);
    Matrix<int> matrix(order, order, 0);
    for (std::size_t i = 0; i < order; ++i) matrix(i, i) = static_cast<int>(values[i]) - 4;
    if (level == Level::singular) matrix(1, 1) = matrix(0, 0);
    if (level == Level::fractions && matrix(0, 0) % 2 == 0) matrix(0, 0) = 7;
    matrix(0, 1) = is_defective ? dice.sized(1, 2) : 0;
    for (std::size_t step = 0; step < 2 * order; ++step) {
      const std::vector<std::size_t> pair = dice.permutation(order);
      const int times = dice.sized(1, order == 2 ? 2 : 1);
      add_row(matrix, pair[0], pair[1], times);
      add_column(matrix, pair[1], pair[0], -times);
    }
    return matrix;
  });
  return as_text(similar, level == Level::fractions ? 2 : 1);
}

// The last two rows and columns start as S + k·I, where the eigenvalues of −S are the two values.
// Only the other rows and columns are added to them, so k stays in two entries.
TextMatrix with_planted_values(SeededDice& dice, std::size_t order, bool has_b) {
  const std::size_t last = order - 1;
  const Matrix<int> constants = tidy([&] {
    const int first = dice.within(4);
    const int second = first + dice.sized(1, 5);
    int corner = dice.within(4);
    while (corner == -first || corner == -second) corner = dice.within(4);
    const int above = dice.sized(1, 1);
    Matrix<int> matrix = tabulate(order, order + (has_b ? 1 : 0),
                                  [](Position at) { return at.row == at.column ? 1 : 0; });
    matrix(last - 1, last - 1) = corner;
    matrix(last - 1, last) = above;
    matrix(last, last - 1) = -above * (corner + first) * (corner + second);
    matrix(last, last) = -first - second - corner;
    if (has_b) {
      // At the first value, this b is a multiple of the last column.
      const int times = dice.sized(1, 2);
      for (std::size_t i = 0; i < order; ++i)
        matrix(i, order) =
            i + 1 < last ? dice.within(3) : times * (matrix(i, last) + (i == last ? first : 0));
    }
    for (std::size_t k = last - 1; k-- > 0;) {
      for (std::size_t other = k + 1; other < order; ++other) {
        add_column(matrix, other, k, dice.within(order < 5 ? 2 : 1));
      }
      for (std::size_t other = k + 1; other < order; ++other)
        add_row(matrix, other, k, dice.sized(1, order < 5 ? 2 : 1));
    }
    return matrix;
  });
  return TextMatrix::of(order, constants.columns(), [&](Position at) {
    std::string number = std::to_string(constants[at]);
    if (at.row != at.column || at.row + 1 < last) return number;
    return constants[at] == 0 ? "k" : (constants[at] > 0 ? "k+" : "k") + number;
  });
}

}  // namespace pivotwise
