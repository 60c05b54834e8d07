#include <array>
#include <set>
#include <utility>
#include <vector>

#include "pivotwise/practice/seeded_dice.hpp"
#include "support.hpp"

namespace pivotwise {
namespace {

// Teachers and students have stored these seeds. A change here breaks their links.
TEST(Generator, GivesEachSeedItsOwnMatrixForGood) {
  const std::vector<std::pair<Exercise, std::string>> pinned{
      {{2, "2026", Level::whole, Operation::solve}, "-4,-21,58;-1,-5,14"},
      {{3, "", Level::whole, Operation::solve}, "-3,-4,1,16;0,3,-1,-15;2,-8,3,43"},
      {{4, "é:Ω", Level::whole, Operation::solve},
       "-1,-1,-1,2,5;0,3,2,-7,-24;-2,-3,-2,6,16;0,2,1,-4,-14"},
      {{5, "week 5:s1234567", Level::whole, Operation::solve},
       "1,0,-1,-3,2,-9;2,0,-5,-2,3,-21;-1,-1,2,1,-2,8;-2,-3,0,9,-5,16;-1,1,4,-1,-1,12"},
      {{6, "a", Level::whole, Operation::solve},
       "-1,-1,1,-3,0,1,-4;2,0,-2,0,-1,1,-13;-1,-2,2,-1,0,1,1;-1,1,1,1,1,-1,11;2,0,-3,1,-1,2,-19;-1,"
       "-2,3,-3,0,1,2"},
      {{2, "2026", Level::fractions, Operation::solve}, "-3,-6,3;15,31,3"},
      {{3, "", Level::fractions, Operation::solve}, "-2,1,-1,3;2,-3,1,-3;-6,2,-5,0"},
      {{4, "é:Ω", Level::fractions, Operation::solve},
       "-2,1,-1,5,-1;2,-5,0,0,0;-2,3,-1,3,2;1,-2,1,-2,-3"},
      {{5, "week 5:s1234567", Level::fractions, Operation::solve},
       "0,1,4,-5,-2,-3;1,-1,0,-1,1,-2;2,-3,-2,0,3,-4;-2,0,-8,4,-2,3;-2,3,-6,6,-1,-2"},
      {{6, "a", Level::fractions, Operation::solve},
       "-2,1,-1,1,2,-1,0;-1,1,-1,1,1,0,-1;3,-1,0,1,0,1,-3;-1,1,-2,2,0,2,-4;-1,0,1,-3,-1,-6,1;0,-1,"
       "2,-2,-1,-1,1"},
      {{2, "2026", Level::singular, Operation::solve}, "21,-14,7;-9,6,-3"},
      {{3, "", Level::singular, Operation::solve}, "0,1,-1,1;2,-5,-7,39;1,-3,-3,19"},
      {{4, "é:Ω", Level::singular, Operation::solve},
       "1,1,2,-2,-3;-1,1,-3,1,1;2,8,3,-6,-15;0,-6,1,2,9"},
      {{5, "week 5:s1234567", Level::singular, Operation::solve},
       "2,2,-4,4,-2,-16;0,-1,-1,4,2,-4;-2,-2,4,-3,3,18;-1,-1,1,0,1,2;-2,-2,1,2,2,-2"},
      {{6, "a", Level::singular, Operation::solve},
       "-1,-1,1,0,0,1,2;-1,1,1,1,-1,-1,1;1,2,2,2,-1,-1,4;1,3,1,1,-1,-2,3;2,-1,0,0,1,1,-1;0,-2,1,-1,"
       "1,2,2"},
  };
  for (const auto& [exercise, system] : pinned) {
    const TextMatrix made = generate(exercise);
    EXPECT_EQ(flat(made), system);
    EXPECT_EQ(
        generate({exercise.order, exercise.seed, exercise.level}),
        TextMatrix::of(exercise.order, exercise.order, [&](Position at) { return made[at]; }));
  }
}

TEST(Generator, ThrowsItsDiceAlikeEverywhere) {
  SeededDice dice("a");
  EXPECT_EQ(dice.next(), 0x5F29C2AADD9B8527U);
}

TEST(Generator, RefusesOtherOrders) {
  EXPECT_REFUSAL(generate({1}), "orders 2 to 6");
  EXPECT_REFUSAL(generate({7}), "orders 2 to 6");
}

TEST(Marking, FindsThePapersMisprint) {
  const Marking marking = mark("2 5 3 2; 4 10 1 7; 1 5 2 2; 2 1 2 1",
                               {.tables = "1/2 5/2 3/2 1\n-2 0 -5 3\n-1/2 5/2 1/2 0\n-1 -4 -1 -1"});
  ASSERT_EQ(marking.wrong, 1U);
  const Table& table = marking.tables[0].expected;
  EXPECT_EQ(table.rows[*marking.first_wrong->row], "y3");
  EXPECT_EQ(table.columns[*marking.first_wrong->column], "x4");
}

TEST(Marking, CountsOneSlipOnce) {
  const Marking marking = mark("2 1; 5 3", {.tables = "1/2 1/2\n5/2 1/2\n\n-2 -1\n5 2"});
  ASSERT_EQ(marking.tables.size(), 2U);
  EXPECT_EQ(marking.wrong, 1U);
  EXPECT_EQ(marking.tables[0].cells[1][0].slips, std::vector{Slip::no_minus_in_pivot_column});
  EXPECT_EQ(marking.tables[1].cells[0][0].verdict, Verdict::follows);
  EXPECT_EQ(marking.tables[1].cells[0][1].verdict, Verdict::right);
  EXPECT_TRUE(marking.complete);
}

TEST(Marking, SurvivesAnyTextForTheTables) {
  const std::vector<std::string> pieces{"\n", "\n\n", " ",       "x1",  "y2",   "b",     ":",
                                        ";",  "d = ", "det A =", "1",   "0",    "-1/2",  "k",
                                        "|",  "A =",  "\\\\",    "---", "Step", "\n1 2", "\n0 1"};
  Dice dice(7);
  std::size_t marked = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string text;
    for (std::size_t k = dice.below(14); k > 0; --k) text += pieces[dice.below(pieces.size())];
    const auto operation = static_cast<Operation>(dice.below(3));
    const Marking marking = mark("0 1; 1 2", {.operation = operation, .tables = text});
    EXPECT_EQ(marking.first_wrong.has_value(), marking.wrong > 0) << text;
    marked += marking.tables.size();
  }
  EXPECT_GT(marked, 50U);
}

TEST(Marking, SurvivesAnyPaper) {
  const std::vector<std::string> pieces{"\n",
                                        "\n\n",
                                        " ",
                                        "  ",
                                        "\n0 1\n1 2\n",
                                        "\n1 2 0 1\n0 1 1 0\n",
                                        "\n0 1\n",
                                        "[1 2; 0 1]",
                                        "|1 0; 2 1|",
                                        "[1; 2]",
                                        "(1, 2)",
                                        "(",
                                        ")",
                                        "[",
                                        "]",
                                        "{",
                                        "}",
                                        "|",
                                        "=",
                                        "-",
                                        "+",
                                        "*",
                                        "/2",
                                        ":",
                                        ",",
                                        ";",
                                        "~",
                                        "->",
                                        "<->",
                                        "R1",
                                        "R2",
                                        "R7",
                                        "C1",
                                        "II",
                                        "2",
                                        "0",
                                        "x",
                                        "y",
                                        "t",
                                        "k",
                                        "A^-1 =",
                                        "det",
                                        "d =",
                                        "rank 1",
                                        "span",
                                        "no solution",
                                        "no inverse",
                                        "swap",
                                        "Check",
                                        "1.",
                                        "\\begin{pmatrix}",
                                        "\\end{pmatrix}",
                                        "\\xrightarrow{",
                                        "&",
                                        "\\",
                                        "R2 - 2R1",
                                        "x = 1"};
  Dice dice(14);
  std::size_t marked = 0;
  for (int round = 0; round < 6000; ++round) {
    std::string text;
    for (std::size_t k = dice.below(12); k > 0; --k) text += pieces[dice.below(pieces.size())];
    const auto operation = static_cast<Operation>(dice.below(4));
    const char* numbers = std::array{"exact", "exact", "mod6", "digits3"}[dice.below(4)];
    const char* matrix =
        operation == Operation::solve && round % 2 == 0 ? "0 1 2; 1 2 3" : "0 1; 1 2";
    const Marking marking =
        mark(matrix, {.operation = operation, .numbers = numbers, .tables = text});
    EXPECT_EQ(marking.first_wrong.has_value(), marking.wrong > 0) << text;
    marked += marking.tables.size();
  }
  EXPECT_GT(marked, 500U);
}

// Modulo a composite number the row space needs more than an echelon form. The oracle lists it.
TEST(Marking, TakesAStepModuloSixExactlyIfItKeepsTheRowSpace) {
  using Rows = std::array<std::array<int, 3>, 2>;
  const auto space_of = [](const Rows& rows) {
    std::set<int> space;
    for (int times = 0; times < 36; ++times) {
      int code = 0;
      for (std::size_t j = 0; j < 3; ++j)
        code = 6 * code + (times / 6 * rows[0][j] + times % 6 * rows[1][j]) % 6;
      space.insert(code);
    }
    return space;
  };
  const auto text_of = [](const Rows& rows) {
    std::string text;
    for (const auto& row : rows) {
      for (const int entry : row) text += std::to_string(entry) + ' ';
      text += '\n';
    }
    return text;
  };
  Dice dice(6);
  std::size_t kept = 0;
  for (int round = 0; round < 400; ++round) {
    Rows before{};
    Rows after{};
    for (auto& row : before) {
      for (int& entry : row) entry = dice.between(0, 5);
    }
    for (auto& row : after) {
      const int a = dice.between(0, 5);
      const int b = dice.between(0, 5);
      for (std::size_t j = 0; j < 3; ++j) row[j] = (a * before[0][j] + b * before[1][j]) % 6;
    }
    const Marking marking = mark(text_of(before), {.operation = Operation::solve,
                                                   .numbers = "mod6",
                                                   .tables = text_of(after),
                                                   .notation = Notation::gauss_jordan});
    const bool keeps = space_of(before) == space_of(after);
    EXPECT_EQ(marking.wrong == 0, keeps) << text_of(before) << text_of(after);
    kept += keeps ? 1 : 0;
  }
  EXPECT_GT(kept, 50U);
}

}  // namespace
}  // namespace pivotwise
