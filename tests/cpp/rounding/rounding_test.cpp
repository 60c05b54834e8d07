#include "support.hpp"

namespace pivotwise {
namespace {

TEST(Rounding, TiesGoAwayFromZero) {
  EXPECT_EQ(determinant("0.125", "digits2"), "0.13");
  EXPECT_EQ(determinant("-0.125", "digits2"), "-0.13");
  EXPECT_EQ(determinant("99.5", "digits2"), "100");
}

TEST(Rounding, PartialPivotingDoublesWilkinsonsLastColumn) {
  const Comparison found =
      compare("1 0 0 1; -1 1 0 1; -1 -1 1 1; -1 -1 -1 1", {.numbers = "digits4"});
  EXPECT_EQ(found.runs[2].growth, 8);
  EXPECT_EQ(found.runs[3].growth, 2);
  EXPECT_EQ(found.condition, "4");
}

TEST(Rounding, NoThresholdMakesAMatrixSingular) {
  EXPECT_TRUE(inverse("1e-200 0; 0 1e-200", "float64").inverse);
  EXPECT_EQ(determinant("1e-200 0; 0 1e-200", "digits3"), "1e-400");
}

}  // namespace
}  // namespace pivotwise
