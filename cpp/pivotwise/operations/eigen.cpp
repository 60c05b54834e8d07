// Eigenvalues, from det(A − λI) by reducing the order.
#include "pivotwise/core/say.hpp"
#include "pivotwise/operations/spectrum/spectrum.hpp"
#include "pivotwise/operations/square.hpp"

namespace pivotwise {
namespace {

Entries minus_lambda(const Entries& given, const std::string& numbers) {
  if (numbers != "exact") throw Error("unsupported", say::EigenNeedsExact{});
  if (given.rows() > limits::table_order)
    throw Error("limit", say::EigenOrder{.limit = limits::table_order});
  return Entries(Input(TextMatrix::of(given.rows(), given.rows(), [&](Position at) {
    if (!given.value(at).is_constant() || given.hides_divisor(at))
      throw Error("unsupported", say::EigenNeedsNumbers{}).at(at);
    return given.text(at) + (at.row == at.column ? "-λ" : "");
  })));
}

Outcome read_spectrum(const Finished& last) {
  const AnyNumbers& numbers = last.table.numbers();
  // A student's λI − A has the same eigenvalues.
  const Radical sign = Radicals::negate(numbers.exact(last.matrix(0, 0)).top.leading());
  const Matrix<Radical> given = tabulate(last.matrix.rows(), last.matrix.rows(), [&](Position at) {
    return Radicals::multiply(sign,
                              numbers.exact(last.matrix[at]).top.in_powers_of(1)[0].leading());
  });
  return {.determinant = last.write(last.table.d()),
          .spectrum = spectrum_of(given, numbers.exact(last.table.d()).top, numbers.functions(),
                                  last.write.decimals)};
}

}  // namespace

extern const Definition eigen_definition{
    .name = "eigen",
    .reduces_order = true,
    .require_shape = require_square,
    .read = read_spectrum,
    .explain = explain_nothing,
    .result_values = nullptr,
    .prepare = minus_lambda,
};

}  // namespace pivotwise
