#include "support.hpp"

namespace pivotwise {
namespace {

/// The value that a derivation's rule makes of its sources.
Rational value_of(const Derivation& derivation, const Table& before) {
  const auto source = [&](std::size_t k) {
    return Rational(std::string(before.cells[derivation.sources.at(k)]));
  };
  switch (derivation.rule) {
    case CellRule::pivot:
      return 1 / source(0);
    case CellRule::pivot_row:
      return source(0) / source(1);
    case CellRule::pivot_column:
      return -source(0) / source(1);
    case CellRule::moved:
      return source(0);
    default:
      return source(0) - source(1) * source(2) / source(3);
  }
}

TEST(Derivation, GivesTheValueOfEveryCell) {
  Dice dice(12);
  std::size_t reordered = 0;
  for (std::size_t round = 0; round < 30; ++round) {
    const auto operation = static_cast<Operation>(round % 3);
    Working working = steps(
        written(dice.fractions(4, operation == Operation::solve ? 5 : 4)),
        {.operation = operation, .rule = Rule::complete, .finish = true, .derivations = true});
    reordered += working.reordered.has_value();
    if (working.reordered) working.tables.push_back(*working.reordered);
    for (std::size_t k = 1; k < working.tables.size(); ++k) {
      const Matrix<Derivation>& all = working.tables[k].derivations;
      EXPECT_EQ(
          written(tabulate(all.rows(), all.columns(),
                           [&](Position at) { return value_of(all[at], working.tables[k - 1]); })),
          working.tables[k].cells);
    }
  }
  EXPECT_GT(reordered, 5U);
}

TEST(Derivation, ComesWithTheLegalPlacesOfEveryTable) {
  const Working working = steps("0 2; 3 4", {.pivots = {{0, 1}}, .derivations = true});
  EXPECT_EQ(working.tables[0].legal, (std::vector<Position>{{0, 1}, {1, 0}, {1, 1}}));
  EXPECT_EQ(working.tables[1].legal, (std::vector<Position>{{1, 0}}));
  EXPECT_FALSE(steps("0 2; 3 4", {}).tables[0].legal);
}

}  // namespace
}  // namespace pivotwise
