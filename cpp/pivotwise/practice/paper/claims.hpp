#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "pivotwise/practice/paper/vocabulary.hpp"

// What a line of words or equations says about the result.
namespace pivotwise {

enum class Claim {
  determinant,     ///< "det A = −1"
  rank,            ///< "rank 2"
  no_inverse,      ///< "A is singular"
  invertible,      ///< "A is invertible"
  solution,        ///< "x = 2, y = 3"
  no_solution,     ///< "inconsistent"
  many_solutions,  ///< "infinitely many solutions"
  one_solution,    ///< "a unique solution"
  special_case,    ///< "if k = 1", after which the matrix is another
};

struct Statement {
  Claim claim = Claim::determinant;
  /// The lines, as they were written.
  std::string text;
  /// The value of a determinant or a rank, or a solution's equations.
  std::string value;
  /// The line may be about something else, so it is passed over unless it holds.
  bool is_tentative = false;
};

/// What `line` claims, if it claims anything that the problem's operation can judge.
std::optional<Statement> statement_in(std::string_view line, const Vocabulary& vocabulary);

/// What a line concludes: "det A = −6" for "We swapped 2 rows, so det A = −6". A line with a
/// condition stays whole.
std::string_view last_clause(std::string_view line);

/// Whether `name` is A⁻¹, in any of its spellings, or words that announce it.
bool names_inverse(std::string_view name);

/// Whether `name` announces a matrix that is no step of the working, such as "adj A" or "A·A⁻¹".
bool names_other_matrix(std::string_view name, const Vocabulary& vocabulary);

/// Whether `name` is that of another determinant than A's, such as "M12", "det B" or "−det A".
bool names_other_determinant(std::string_view name, const Vocabulary& vocabulary);

}  // namespace pivotwise
