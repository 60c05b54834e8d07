#pragma once

#include <string>
#include <vector>

#include "pivotwise/core/text_matrix.hpp"

// A row of doubles from and to text.
namespace pivotwise {

/// A cell that needs big integers becomes NaN. Returns the sum of the sizes.
double read_doubles(double* to, const TextMatrix& cells, std::size_t row);

/// Value j is divided by 2^`exponents[j]`. `write_slowly(value, e)` gives the text of value · 2^e.
TextMatrix::Row write_doubles(const double* values, const std::vector<int>& exponents,
                              std::string (*write_slowly)(double, int));

/// Σ |value| · weight.
double weighted_size(const double* values, const double* weights, std::size_t count);

}  // namespace pivotwise
