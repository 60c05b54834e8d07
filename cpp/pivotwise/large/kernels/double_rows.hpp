#pragma once

#include <string>
#include <vector>

#include "pivotwise/core/text_matrix.hpp"

// A row of doubles from and to text.
namespace pivotwise {

/// Reads a row of `cells` into `to`, and returns the sum of the absolute values. A cell that needs
/// big integers becomes NaN.
double read_doubles(double* to, const TextMatrix& cells, std::size_t row);

/// Writes each `values[j]` ÷ 2^`exponents[j]` as a cell. The fallback `write_slowly(value, e)`
/// returns the text of value · 2^e.
TextMatrix::Row write_doubles(const double* values, const std::vector<int>& exponents,
                              std::string (*write_slowly)(double, int));

/// Σ |value| · weight.
double weighted_absolute_sum(const double* values, const double* weights, std::size_t count);

}  // namespace pivotwise
