#include "pivotwise/large/kernels/double_rows.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "pivotwise/large/kernels/double_text.hpp"

namespace pivotwise {

double read_doubles(double* to, const TextMatrix& cells, std::size_t row) {
  double sum = 0;
  ShortDecimal decimal;
  for (std::size_t j = 0; j < cells.length(row); ++j) {
    to[j] = decimal.read(cells(row, j)) ? nearest_double(decimal)
                                        : std::numeric_limits<double>::quiet_NaN();
    sum += std::abs(to[j]);
  }
  return sum;
}

TextMatrix::Row write_doubles(const double* values, const std::vector<int>& exponents,
                              std::string (*write_slowly)(double, int)) {
  constexpr std::size_t longest = 32;
  std::vector<char> buffer(exponents.size() * longest + double_text_room);
  TextMatrix::Row row{.ends = std::vector<std::uint32_t>(exponents.size())};
  char* end = buffer.data();
  for (std::size_t j = 0; j < exponents.size(); ++j) {
    const double value = exponents[j] == 0 ? values[j] : std::ldexp(values[j], -exponents[j]);
    if (char* quick =
            value == values[j] || std::isnormal(value) ? write_double(end, value) : nullptr) {
      end = quick;
    } else {
      const std::string text = write_slowly(values[j], -exponents[j]);
      end = std::copy(text.begin(), text.end(), end);
    }
    row.ends[j] = static_cast<std::uint32_t>(end - buffer.data());
    *end++ = TextMatrix::terminator;
  }
  row.text.assign(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
  return row;
}

double weighted_absolute_sum(const double* values, const double* weights, std::size_t count) {
  double sum = 0;
  for (std::size_t j = 0; j < count; ++j) sum += std::abs(values[j]) * weights[j];
  return sum;
}

}  // namespace pivotwise
