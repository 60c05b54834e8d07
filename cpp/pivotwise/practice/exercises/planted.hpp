#pragma once

#include <cstddef>

#include "pivotwise/practice/records.hpp"
#include "pivotwise/practice/seeded_dice.hpp"

// Exercises that are made from their answer, and then scrambled.
namespace pivotwise {

/// A matrix with one more column than rows. Its echelon form has fractions at that level alone.
TextMatrix with_planted_rank(SeededDice& dice, std::size_t order, Level level);

/// The eigenvalues are whole, or halves at the level of fractions. At the level `singular` one is
/// double, and may lack an eigenvector.
TextMatrix with_planted_eigenvalues(SeededDice& dice, std::size_t order, Level level);

/// With `has_b`, one special value of k leaves no solution, and the other many.
TextMatrix with_planted_values(SeededDice& dice, std::size_t order, bool has_b);

}  // namespace pivotwise
