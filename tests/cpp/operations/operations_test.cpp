#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "pivotwise/calculator.hpp"

namespace pivotwise {
namespace {

using Texts = std::vector<std::string>;

TEST(Rref, GivesTheFourSpaces) {
  const Echelon echelon = rref("1 2 3; 2 4 6").echelon.value();
  EXPECT_EQ(echelon.null_space, (TextMatrix{{"-2", "1", "0"}, {"-3", "0", "1"}}));
  EXPECT_EQ(echelon.column_space, (TextMatrix{{"1", "2"}}));
  EXPECT_EQ(echelon.row_space, (TextMatrix{{"1", "2", "3"}}));
  EXPECT_EQ(echelon.left_null_space, (TextMatrix{{"-2", "1"}}));
}

TEST(Solve, CountsTheSolutionsModuloACompositeNumber) {
  const Solved solved = solve("2 4 6; 4 2 0", "mod12").solved.value();
  EXPECT_EQ(solved.count, "12");
  EXPECT_EQ(solved.periods, (Texts{"2", "6"}));
}

TEST(Cases, SolveForOneOfSeveralParameters) {
  const std::vector<Case> all = cases("2 1 3 1; m 3m 8 3; 2n 8 6n 5", Operation::solve);
  ASSERT_EQ(all.size(), 3U);
  EXPECT_EQ(all[0].zero, (Texts{"9*m-16", "7*n-16"}));
  EXPECT_FALSE(all[1].outcome.solved.value().solution);
  EXPECT_EQ(all[2].rank, 3U);
}

TEST(Cases, SplitACirculantIntoItsLinearFactors) {
  const std::vector<Case> all = cases("a b c; c a b; b c a", Operation::inverse);
  for (const Case& one : all) EXPECT_EQ(one.status, Case::Status::answered);
  EXPECT_EQ(all.back().nonzero.size(), 3U);
}

TEST(Cases, HaveOneAnswerWhereTheRankStaysTheSame) {
  const std::vector<Case> all = cases("k k-1 1", Operation::solve);
  ASSERT_EQ(all.size(), 1U);
  EXPECT_EQ(all[0].outcome.solved.value().solution, (Texts{"1", "-1"}));
}

TEST(Eigen, GivesADiagonalForm) {
  const Spectrum spectrum = eigen("1 1; -2 4");
  EXPECT_EQ(spectrum.factored, "(λ-3)*(λ-2)");
  EXPECT_EQ(spectrum.p, (TextMatrix{{"1", "1"}, {"1", "2"}}));
  EXPECT_EQ(spectrum.product, (TextMatrix{{"2", "3"}, {"2", "6"}}));
}

TEST(Eigen, IsolatesTheRootsOfACubic) {
  const Spectrum spectrum = eigen("0 1 0; 0 0 1; 2 0 0");
  ASSERT_EQ(spectrum.eigenvalues.size(), 3U);
  EXPECT_EQ(spectrum.eigenvalues[0].decimal, "-0.629960525-1.091123636*i");
  EXPECT_EQ(spectrum.eigenvalues[2].vectors[0], (Texts{"0.6299605249", "0.7937005260", "1"}));
}

}  // namespace
}  // namespace pivotwise
