#include "pivotwise/practice/reduction/expansion.hpp"

#include <utility>

namespace pivotwise {
namespace {

std::optional<Minor> minor_like(const Algebra& algebra, const Determinant& larger,
                                const Rows& smaller, Position entry, bool is_cleared) {
  const AnyNumbers& numbers = algebra.numbers;
  const Rows& rows = larger.rows;
  const AnyValue& pivot = rows[entry.row][entry.column];
  if (is_cleared && !numbers.is_unit(pivot)) return std::nullopt;
  const AnyValue factor = numbers.multiply(larger.factor, pivot);
  Minor minor{entry,
              {(entry.row + entry.column) % 2 == 0 ? factor : numbers.negate(factor)},
              {},
              is_cleared};
  for (std::size_t i = 0; i < smaller.size(); ++i) {
    const Row& old = rows[i + (i >= entry.row ? 1 : 0)];
    Row& row = minor.term.rows.emplace_back();
    for (std::size_t j = 0; j < smaller.size(); ++j) {
      const std::size_t column = j + (j >= entry.column ? 1 : 0);
      row.push_back(old[column]);
      if (is_cleared) {
        row[j] = algebra.subtract(row[j], numbers.multiply(numbers.divide(old[entry.column], pivot),
                                                           rows[entry.row][column]));
      }
      if (algebra.equal(row[j], smaller[i][j])) continue;
      if (minor.miss) return std::nullopt;
      minor.miss = {i, j};
    }
  }
  return minor;
}

}  // namespace

std::vector<Minor> minors_like(const Algebra& algebra, const Determinant& larger,
                               const Rows& smaller) {
  std::vector<Minor> minors;
  if (larger.rows.size() != smaller.size() + 1) return minors;
  for (const bool is_cleared : {false, true}) {
    for (std::size_t i = 0; i <= smaller.size(); ++i) {
      for (std::size_t j = 0; j <= smaller.size(); ++j) {
        if (auto minor = minor_like(algebra, larger, smaller, {i, j}, is_cleared))
          minors.push_back(std::move(*minor));
      }
    }
  }
  return minors;
}

}  // namespace pivotwise
