#include "pivotwise/operations/cases/kernel.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"

namespace pivotwise {
namespace {

using Column = std::vector<Polynomial>;

/// Leaves at most one column with an entry in `row`, and puts that last. Returns whether it is
/// there.
bool clear_row(std::vector<Column>& columns, std::size_t row) {
  for (std::size_t j = 0; j + 1 < columns.size(); ++j) {
    Column& last = columns.back();
    while (!columns[j][row].is_zero()) {
      if (!last[row].is_zero()) {
        const Polynomial rest =
            last[row].is_constant() ? Polynomial() : columns[j][row].remainder(last[row]);
        const Polynomial times = (columns[j][row] - rest) / last[row];
        for (std::size_t i = 0; i < last.size(); ++i)
          columns[j][i] = columns[j][i] - times * last[i];
      }
      if (!columns[j][row].is_zero()) std::swap(columns[j], last);
    }
  }
  return !columns.empty() && !columns.back()[row].is_zero();
}

}  // namespace

std::optional<FunctionVectors> kernel_for_all_values(const Matrix<RationalFunction>& matrix) {
  const std::size_t height = matrix.rows();
  // The identity below the matrix records the column operations.
  std::vector<Column> columns(matrix.columns(), Column(height + matrix.columns()));
  std::size_t parameter = 0;
  for (std::size_t i = 0; i < height; ++i) {
    Polynomial common(Radicals::one());
    for (std::size_t j = 0; j < columns.size(); ++j)
      common = common / gcd(common, matrix(i, j).bottom) * matrix(i, j).bottom;
    for (std::size_t j = 0; j < columns.size(); ++j) {
      columns[j][i] = common / matrix(i, j).bottom * matrix(i, j).top;
      columns[j][height + j] = Polynomial(Radicals::one());
      for (const std::size_t k : columns[j][i].parameters()) {
        if (parameter != 0 && k != parameter) return std::nullopt;
        parameter = k;
      }
    }
  }
  for (std::size_t i = 0; i < height; ++i) {
    if (clear_row(columns, i)) columns.pop_back();
  }
  clear_row(columns, height + matrix.columns() - 1);
  FunctionVectors basis;
  for (const Column& column : columns) {
    std::vector<RationalFunction>& vector = basis.emplace_back();
    const auto is_set = [](const Polynomial& entry) { return !entry.is_zero(); };
    const Polynomial& last = *std::find_if(column.rbegin(), column.rend(), is_set);
    const Radical scale = Radicals::divide(last.normalised().leading(), last.leading());
    for (std::size_t i = height; i < column.size(); ++i) vector.push_back({column[i] * scale});
  }
  return basis;
}

}  // namespace pivotwise
