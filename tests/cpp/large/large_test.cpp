#include <cmath>
#include <cstring>
#include <vector>

#include "pivotwise/large/kernels/double_text.hpp"
#include "pivotwise/large/primes.hpp"
#include "pivotwise/large/reconstruction.hpp"
#include "pivotwise/large/sparse.hpp"
#include "pivotwise/method/conclusions.hpp"
#include "pivotwise/numbers/eight_digits.hpp"
#include "pivotwise/numbers/float64.hpp"
#include "pivotwise/operations/result.hpp"
#include "support.hpp"

namespace pivotwise {
namespace {

Matrix<Rational> wholes(Dice& dice, std::size_t rows, std::size_t columns, int most = 9) {
  return tabulate(rows, columns, [&](Position) { return Rational(dice.between(-most, most)); });
}

/// Whether the weights are not all 0, and add the rows or the columns up to 0.
bool annuls(const Problem& problem, const std::vector<std::string>& weights, bool rows) {
  const AnyNumbers& numbers = problem.numbers;
  const Matrix<AnyValue> a = problem.matrix();
  std::vector<AnyValue> values;
  values.reserve(weights.size());
  for (const std::string& weight : weights)
    values.push_back(numbers.from(problem.entries.value_of(weight)));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    AnyValue sum = numbers.zero();
    for (std::size_t k = 0; k < a.rows(); ++k)
      sum = numbers.add(sum, numbers.multiply(values.at(k), rows ? a(k, i) : a(i, k)));
    if (!numbers.is_zero(sum)) return false;
  }
  return weights != std::vector<std::string>(a.rows(), "0");
}

void expect_as_plain(const Matrix<Rational>& matrix, const std::vector<Tuning>& tunings,
                     const std::string& numbers = "exact") {
  const TextMatrix cells = written(matrix);
  SCOPED_TRACE(numbers + " " + flat(cells).substr(0, 400));
  const Problem problem(cells, Operation::inverse, numbers);
  const Outcome plain = plain_result(problem);
  for (const Tuning& tuning : tunings) {
    EXPECT_EQ(result_alone(Problem(cells, Operation::determinant, numbers), tuning).determinant,
              plain.determinant);
    const Outcome tuned = result_alone(problem, tuning);
    EXPECT_EQ(tuned.determinant, plain.determinant);
    EXPECT_TRUE(tuned.inverse == plain.inverse);
    ASSERT_EQ(tuned.singular.has_value(), plain.singular.has_value());
    if (!tuned.singular) continue;
    EXPECT_EQ(tuned.singular->rank, plain.singular->rank);
    EXPECT_TRUE(annuls(problem, tuned.singular->dependence, true));
    EXPECT_TRUE(annuls(problem, tuned.singular->null_vector, false));
  }
}

const std::vector<Tuning> every_path{
    {.least_order = 1},
    {.least_order = 1, .most_density = 1},
    {.least_order = 1, .most_density = 0, .tiny_primes = true},
    {.least_order = 1,
     .most_density = 0,
     .most_null_vectors = 0,
     .most_basis_bytes = 0,
     .probe_size = 1,
     .tiny_primes = true},
    {.least_order = 1, .most_density = 0, .probe_size = 0},
};

TEST(Large, EveryPathAgreesWithThePlainMethod) {
  Dice dice(1);
  for (std::size_t round = 0; round < 60; ++round) {
    const std::size_t n = 1 + round % 10;
    expect_as_plain(
        round % 3 == 0 ? dice.fractions(n, n) : wholes(dice, n, n, round % 3 == 1 ? 1 : 99),
        every_path);
  }
}

TEST(Large, ProvesEveryRank) {
  Dice dice(2);
  for (std::size_t rank = 0; rank < 7; ++rank) {
    const Matrix<Rational> left = dice.fractions(7, rank);
    expect_as_plain(product(Rationals(), left, wholes(dice, rank, 7)), every_path);
  }
}

TEST(Large, AgreesOnBothSidesOfTheOrdersAndBlocks) {
  Dice dice(3);
  for (const std::size_t n : {16, 17, 20, 21, 24, 25, 33})
    expect_as_plain(wholes(dice, n, n, 2), {{.least_order = 1}, {}});
  for (const std::size_t nullity : {8, 9}) {
    const Matrix<Rational> left = wholes(dice, 21, 21 - nullity, 2);
    expect_as_plain(product(Rationals(), left, wholes(dice, 21 - nullity, 21, 2)), {{}});
  }
}

TEST(Large, TakesEntriesOfAnyLength) {
  Dice dice(4);
  // Around one plane, a word and a short decimal; the last needs several blocks of primes.
  for (const unsigned bits : {18, 19, 20, 38, 60, 63, 64, 1100}) {
    Matrix<Rational> matrix = wholes(dice, 4, 4);
    for (std::size_t k = 0; k < 4; ++k) matrix(k, dice.below(4)) = (Integer(1) << bits) - k;
    matrix(0, 0) /= bits % 2 == 0 ? 1 : 7;
    expect_as_plain(matrix, every_path);
  }
}

TEST(Large, ReadsDecimalsAsThePlainMethodDoes) {
  const Problem problem(
      "0.50 -1e-3 0.0; 12e2 -0 1.000000000000000001; 1e-30 9999999999999999999 1e30",
      Operation::inverse, "exact");
  EXPECT_EQ(result_alone(problem, {.least_order = 1}).inverse, plain_result(problem).inverse);
}

TEST(Large, SurvivesUnluckyPrimes) {
  Dice dice(5);
  Primes primes({});
  Integer unlucky = 1;
  for (int k = 0; k < 4; ++k) unlucky *= primes.next().prime();
  for (const int last : {1, 0}) {
    Matrix<Rational> matrix(6, 6);
    for (std::size_t k = 0; k < 6; ++k) matrix(k, k) = k < 2 ? unlucky : Integer(k == 5 ? last : 1);
    dice.scramble(matrix);
    expect_as_plain(matrix, {{.least_order = 1}, {.least_order = 1, .most_null_vectors = 0}});
  }
}

TEST(Large, ReducesFractionsWhateverTheirCommonFactor) {
  Dice dice(6);
  for (const unsigned bits : {1, 12, 37, 38, 39, 40, 90}) {
    Matrix<Rational> matrix = wholes(dice, 5, 5, 99);
    for (std::size_t j = 0; j < 5; ++j) matrix(2, j) *= Integer(1) << bits;
    expect_as_plain(matrix, every_path);
  }
  expect_as_plain(
      tabulate(22, 22, [](Position at) { return Rationals::fraction(1, at.row + at.column + 1); }),
      {{}});
}

TEST(Large, EliminatesSparseMatricesOrLeavesThem) {
  Dice dice(7);
  std::vector<int> outcomes(3);
  for (const std::size_t filled : {10, 20, 50, 70, 96, 97, 500}) {
    Matrix<Rational> matrix(40, 40);
    for (std::size_t k = 0; k < 40; ++k)
      matrix(k, 7 * k % 40) = Rationals::fraction(dice.between(1, 9), 10);
    for (std::size_t k = 0; k < filled; ++k) {
      const std::size_t place = dice.below(1600);
      matrix(place / 40, place % 40) = 1;
    }
    const auto sparse = SparseElimination::of(Entries(written(matrix)));
    ++outcomes[!sparse ? 0 : sparse->inverse() ? 1 : 2];
    if (filled < 500) expect_as_plain(matrix, {{}, {.most_density = 0}});
  }
  EXPECT_GT(outcomes[0], 0);
  EXPECT_GT(outcomes[1], 0);
}

TEST(Large, WorksModuloAnyNumber) {
  Dice dice(8);
  for (const char* numbers : {"mod2", "mod3", "mod101", "mod8388593", "mod8388617"}) {
    for (const std::size_t n : {3, 9, 21})
      expect_as_plain(wholes(dice, n, n, 99), {{.least_order = 1}}, numbers);
    const Matrix<Rational> left = wholes(dice, 9, 5);
    expect_as_plain(product(Rationals(), left, wholes(dice, 5, 9)), {{.least_order = 1}}, numbers);
  }
  for (int round = 0; round < 6; ++round) {
    const Problem problem(written(wholes(dice, 8, 8)), Operation::determinant, "mod26");
    const Outcome tuned = result_alone(problem, {.least_order = 1});
    EXPECT_EQ(tuned.determinant, plain_result(problem).determinant);
    EXPECT_EQ(tuned.modular->gcd, plain_result(problem).modular->gcd);
  }
  EXPECT_REFUSAL(
      result_alone(Problem("1 1/3; 2 2", Operation::inverse, "mod3"), {.least_order = 1}),
      "column 2");
}

TEST(Large, SolvesSystems) {
  Dice dice(9);
  for (std::size_t round = 0; round < 30; ++round) {
    const Problem problem(written(dice.fractions(1 + round % 6, 2 + round % 6)), Operation::solve,
                          "exact");
    for (const Tuning& tuning : every_path)
      EXPECT_EQ(result_alone(problem, tuning).solved->solution,
                plain_result(problem).solved->solution);
  }
}

TEST(Large, ReconstructsFractions) {
  Dice dice(10);
  for (unsigned length = 1; length < 60; length += 3) {
    const Integer top = pow(Integer(dice.between(-999, 999) | 1), length);
    const Integer bottom = Integer(1) << (7 * length);
    const Integer modulus = pow(Integer(1009), 2 * length + 1);
    const Fraction found =
        reconstruct(top * powm((modulus + 1) / 2, 7 * length, modulus), modulus, 10 * length);
    EXPECT_EQ(found.top, top);
    EXPECT_EQ(found.bottom, bottom);
  }
}

TEST(DoubleText, WritesEightDigits) {
  for (std::uint32_t value = 99'999'999; value > 0; value -= 1 + value / 1000) {
    std::string text(8, ' ');
    write_eight_digits(text.data(), value);
    ASSERT_EQ(text, std::to_string(100'000'000 + value).substr(1));
  }
}

TEST(DoubleText, WritesAndReadsAsTheTablesDo) {
  Dice dice(11);
  std::vector<double> values{0.1,     0.5,       1,
                             1e22,    1e23,      1e-6,
                             1e-7,    123456789, 1e8,
                             1e9,     0x1p53,    9.999999999999999e22,
                             1.0 / 3, 0.3,       99999999.99999999};
  for (int k = -1074; k < 1023; k += 23)
    values.insert(values.end(), {std::ldexp(1, k), std::ldexp(1.1, k)});
  for (int k = 0; k < 1500; ++k) {
    const double high = dice.between(-(1 << 26), 1 << 26);
    const double low = dice.between(0, (1 << 27) - 1);
    values.push_back(k % 3 == 0 ? high / 1000
                                : std::ldexp(high * 0x1p27 + low,
                                             dice.between(-300, 200) / (k % 3 == 1 ? 1 : 4)));
  }
  std::size_t declined = 0;
  for (const double value : values) {
    const std::string text = Float64::text(Float64::scaled(value));
    char room[double_text_room];
    char* end = write_double(room, value);
    ShortDecimal decimal;
    const double read = decimal.read(text) ? nearest_double(decimal) : NAN;
    declined += end == nullptr || (decimal.read(text) && std::isnan(read));
    EXPECT_EQ(end != nullptr ? std::string(room, end) : text, text);
    EXPECT_TRUE(std::isnan(read) || read == value) << text;
  }
  EXPECT_LT(declined, values.size() / 10);
}

}  // namespace
}  // namespace pivotwise
