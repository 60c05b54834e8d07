#include <gtest/gtest.h>

#include <string>

#include "support.hpp"

namespace pivotwise {
namespace {

std::string canonical(const std::string& entry) { return flat(parse("[[" + entry + "]]").cells); }

TEST(Numbers, EachValueHasOneForm) {
  EXPECT_EQ(canonical("sqrt(8)/2"), "sqrt(2)");
  EXPECT_EQ(canonical("1/(sqrt(2)+sqrt(3))"), "-sqrt(2)+sqrt(3)");
  EXPECT_EQ(canonical("sqrt(2)*sqrt(3)-sqrt(6)"), "0");
  EXPECT_EQ(canonical("(1+2i)/(3-4i)"), "-1/5+2*i/5");
  EXPECT_EQ(canonical("2\\mathrm{i}"), "2*i");
  EXPECT_EQ(canonical("(k^2-1)/(k-1)"), "k+1");
  EXPECT_EQ(canonical("(k^2-2)/(k-sqrt(2))"), "k+sqrt(2)");
  EXPECT_EQ(canonical("(a^2-b^2)/(a+b)-a+b"), "0");
}

TEST(Numbers, AHiddenZeroIsNoPivot) {
  EXPECT_EQ(steps("sqrt(2),2;1,sqrt(2)", {.pivots = {{0, 0}}}).legal_pivots.size(), 0U);
}

TEST(Numbers, SimplestAvoidsPivotsThatCanVanish) {
  EXPECT_EQ(steps("k,97/3;k+1,k", {}).suggestion, (Position{0, 1}));
}

TEST(Numbers, TheDeterminantIsFactored) {
  const Working working = steps("k,1,1;1,k,1;1,1,k", {.rule = Rule::first, .finish = true});
  EXPECT_EQ(working.outcome->invertibility->factored, "(k-1)^2*(k+2)");
  EXPECT_EQ(working.outcome->invertibility->singular_when,
            (std::vector<Condition>{{"k", "1"}, {"k", "-2"}}));
}

TEST(Numbers, ACompositeModulusNeedsNoLegalPivot) {
  EXPECT_EQ(flat(*inverse("2,13;13,2", "mod26").inverse), "20,13;13,20");
  EXPECT_EQ(determinant("2,13;13,2", "mod26"), "17");
  EXPECT_REFUSAL(steps("2,13;13,2", {.numbers = "mod26", .pivots = {{0, 1}}}),
                 "13 shares a factor with 26");
  EXPECT_REFUSAL(determinant("1/13", "mod26"), "not-a-residue");
  EXPECT_REFUSAL(determinant("1", "mod1"), "argument");
}

TEST(Numbers, GrowthMeetsALimit) {
  EXPECT_REFUSAL(canonical("(a+b+c+d+f+g+h)^40"), "limit");
  EXPECT_REFUSAL(canonical("k^1000"), "limit");
}

}  // namespace
}  // namespace pivotwise
