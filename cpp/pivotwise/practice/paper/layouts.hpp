#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "pivotwise/practice/paper/vocabulary.hpp"
#include "pivotwise/practice/records.hpp"

// Tables on a student's paper that are not simply one matrix of the working.
namespace pivotwise {

/// The blocks of `height` rows and `width` columns that `whole` consists of, or else itself.
std::vector<Attempt> blocks_of(const Attempt& whole, std::size_t height, std::size_t width);

/// "(1; 2; 3)" for a row or a column.
std::string as_tuple(const TextMatrix& cells);

/// Whether it has only letters that the problem lacks, as "d −b; −c a" in a general rule has.
bool is_formula(const TextMatrix& cells, const Vocabulary& vocabulary);

/// Whether the lines are a system's vector, which may hold unknowns and free parameters.
bool is_column(const std::vector<std::string>& lines, const Vocabulary& vocabulary);

/// `cells` without the two columns or rows that Sarrus's rule repeats, if it has them.
TextMatrix without_repeats(const TextMatrix& cells);

}  // namespace pivotwise
