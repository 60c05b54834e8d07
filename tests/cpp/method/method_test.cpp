#include <algorithm>
#include <array>

#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/method/legality.hpp"
#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/operations/working.hpp"
#include "support.hpp"

namespace pivotwise {
namespace {

const std::vector<Position> paper_pivots{{0, 0}, {1, 2}, {2, 1}, {3, 3}};

/// The oracle: expansion along the first row, which shares no code with the method.
Rational by_cofactors(const Matrix<Rational>& matrix) {
  const std::size_t order = matrix.rows();
  Rational sum = order == 0 ? 1 : 0;
  for (std::size_t j = 0; j < order; ++j) {
    const auto minor = tabulate(order - 1, order - 1, [&](Position at) {
      return matrix(at.row + 1, at.column + (at.column >= j ? 1 : 0));
    });
    sum += matrix(0, j) * by_cofactors(minor) * (j % 2 == 0 ? 1 : -1);
  }
  return sum;
}

Position first_choice(const std::string& matrix, Rule rule) {
  return steps(matrix, {.rule = rule}).suggestion.value();
}

TEST(Method, ReproducesThePapersDictionaries) {
  const Working working = steps(paper, {.pivots = paper_pivots});
  ASSERT_EQ(working.tables.size(), 5U);
  EXPECT_EQ(flat(working.tables[1].cells), "1/2,5/2,3/2,1;-2,0,-5,3;-1/2,5/2,1/2,0;-1,-4,-1,-1");
  EXPECT_EQ(working.tables[4].rows, (std::vector<std::string>{"x1", "x3", "x2", "x4"}));
  const Outcome outcome = working.outcome.value();
  EXPECT_EQ(flat(outcome.inverse.value()),
            "-13/7,1/7,9/7,10/7;-13/28,1/28,4/7,3/28;37/28,-5/28,-6/7,-15/28;"
            "43/28,1/28,-10/7,-25/28");
  EXPECT_EQ(flat(outcome.product.value()), "1,0,0,0;0,1,0,0;0,0,1,0;0,0,0,1");
}

TEST(Method, TakesTheSignFromTheSmallerMatrix) {
  const Working working =
      steps(paper, {.operation = Operation::determinant, .pivots = paper_pivots});
  EXPECT_EQ(working.tables[2].pivot->in_block, (Position{0, 1}));
  EXPECT_EQ(working.tables[2].d, "10");
  EXPECT_EQ(flat(working.tables[2].cells), "5/2,3/10;-4,-8/5");
  EXPECT_EQ(working.tables[4].cells.rows(), 0U);
  EXPECT_EQ(working.outcome->determinant, "-28");
}

TEST(Method, All576PivotOrdersAgree) {
  // A Cauchy matrix has no zero minor, so every order is legal.
  const auto matrix = tabulate(
      4, 4, [](Position at) { return Rationals::fraction(1, 2 * at.row + 3 * at.column + 1); });
  const Rational expected = by_cofactors(matrix);
  std::optional<Matrix<Rational>> first_inverse;
  int orders = 0;
  std::array<std::size_t, 4> rows{0, 1, 2, 3};
  std::array<std::size_t, 4> columns = rows;
  do {
    do {
      Dictionary exchanged(Rationals{}, matrix);
      Dictionary reduced(Rationals{}, matrix);
      for (std::size_t k = 0; k < 4; ++k) {
        exchanged.exchange(locate_pivot(exchanged, {rows[k], columns[k]}));
        reduced.reduce_order(locate_pivot(reduced, {rows[k], columns[k]}));
      }
      ASSERT_EQ(reduced.d(), expected);
      ASSERT_EQ(exchanged.d(), expected);
      if (!first_inverse) first_inverse = in_label_order(exchanged);
      ASSERT_EQ(in_label_order(exchanged), *first_inverse);
      ++orders;
    } while (std::next_permutation(columns.begin(), columns.end()));
  } while (std::next_permutation(rows.begin(), rows.end()));
  EXPECT_EQ(orders, 576);
  EXPECT_EQ(flat(written(product(Rationals{}, matrix, *first_inverse))),
            "1,0,0,0;0,1,0,0;0,0,1,0;0,0,0,1");
}

TEST(Method, EveryRuleAgreesWithCofactorExpansion) {
  Dice dice(1);
  for (std::size_t round = 0; round < 60; ++round) {
    const auto matrix = dice.fractions(round % 5 + 1, round % 5 + 1);
    const std::string expected = Rationals::text(by_cofactors(matrix));
    EXPECT_EQ(determinant(written(matrix)), expected);
    for (const Rule rule : {Rule::simplest, Rule::first, Rule::partial, Rule::complete}) {
      EXPECT_EQ(steps(written(matrix), {.rule = rule, .finish = true}).outcome->determinant,
                expected);
    }
  }
}

TEST(Method, FindsPlantedDeterminants) {
  Dice dice(2);
  for (std::size_t order = 1; order <= 12; ++order) {
    Matrix<Rational> matrix(order, order);
    Rational planted = 1;
    for (std::size_t k = 0; k < order; ++k) {
      planted *= matrix(k, k) = Rationals::fraction(2 * dice.between(-40, 40) + 1, k + 1);
    }
    dice.scramble(matrix);
    EXPECT_EQ(determinant(written(matrix)), Rationals::text(planted));
  }
}

TEST(Method, FindsPlantedRanksWithTheirWitnesses) {
  Dice dice(3);
  for (std::size_t order = 1; order <= 6; ++order) {
    for (std::size_t rank = 0; rank < order; ++rank) {
      Matrix<Rational> matrix(order, order);
      for (std::size_t k = 0; k < rank; ++k) matrix(k, k) = dice.between(1, 5);
      dice.scramble(matrix);
      for (const Operation operation : {Operation::inverse, Operation::determinant}) {
        const Outcome outcome =
            steps(written(matrix), {.operation = operation, .finish = true}).outcome.value();
        EXPECT_EQ(outcome.determinant, "0");
        EXPECT_FALSE(outcome.inverse);
        const Singularity found = outcome.singular.value();
        EXPECT_EQ(found.rank, rank);
        const auto v =
            tabulate(order, 1, [&](Position at) { return Rational(found.null_vector[at.row]); });
        const auto w =
            tabulate(1, order, [&](Position at) { return Rational(found.dependence[at.column]); });
        EXPECT_NE(v, Matrix<Rational>(order, 1));
        EXPECT_NE(w, Matrix<Rational>(1, order));
        EXPECT_EQ(product(Rationals{}, matrix, v), Matrix<Rational>(order, 1));
        EXPECT_EQ(product(Rationals{}, w, matrix), Matrix<Rational>(1, order));
      }
    }
  }
}

TEST(Method, ReportsAZeroRowWhilePivotsRemain) {
  const Working working = steps("1 2 3; 2 4 6; 1 0 1", {.pivots = {{0, 0}}});
  EXPECT_EQ(working.tables[1].zero_rows, std::vector<std::string>{"y2"});
  EXPECT_EQ(working.legal_pivots.size(), 2U);
}

TEST(Legality, RefusesWithTheReason) {
  for (const Operation operation : {Operation::inverse, Operation::determinant}) {
    const auto after_first = [&](Position pivot) {
      steps(paper, {.operation = operation, .pivots = {{0, 0}, pivot}});
    };
    EXPECT_REFUSAL(after_first({1, 1}), "pivot-zero: Pivot 2 (row 2, column 2)");
    EXPECT_REFUSAL(after_first({0, 1}), "pivot-row-used");
    EXPECT_REFUSAL(after_first({1, 0}), "pivot-column-used");
    EXPECT_REFUSAL(after_first({4, 1}), "pivot-outside");
    EXPECT_REFUSAL(after_first({1, 4}), "pivot-outside");
  }
}

TEST(Legality, ALenientRequestKeepsTheLegalStart) {
  const Working working = steps(paper, {.pivots = {{0, 0}, {1, 1}, {2, 2}}, .lenient = true});
  EXPECT_EQ(working.tables.size(), 2U);
  EXPECT_STREQ(working.refused.value().code(), "pivot-zero");
}

TEST(PivotRules, ChooseAsDocumented) {
  const std::string matrix = "0 3 -9; 2 -1 4; -5 7 8";
  EXPECT_EQ(first_choice(matrix, Rule::simplest), (Position{1, 1}));
  EXPECT_EQ(first_choice(matrix, Rule::first), (Position{1, 0}));
  EXPECT_EQ(first_choice(matrix, Rule::partial), (Position{2, 0}));
  EXPECT_EQ(first_choice(matrix, Rule::complete), (Position{0, 2}));
}

TEST(PivotRules, SimplestPrefersTheOneWithSmallNeighbours) {
  EXPECT_EQ(first_choice("1 9 8; 7 5 0; 6 0 1", Rule::simplest), (Position{2, 2}));
}

TEST(Calculator, RefusesWhatHasNoTables) {
  EXPECT_REFUSAL(determinant("1 2 3\n4 5 6"), "not-square");
  EXPECT_REFUSAL(steps(written(Matrix<Rational>(21, 21)), {}), "limit");
  EXPECT_EQ(steps(written(Matrix<Rational>(20, 20)), {}).outcome->singular->rank, 0U);
}

}  // namespace
}  // namespace pivotwise
