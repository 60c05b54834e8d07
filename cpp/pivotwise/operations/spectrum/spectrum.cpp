#include "pivotwise/operations/spectrum/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "pivotwise/numbers/polynomials/factoring.hpp"
#include "pivotwise/numbers/polynomials/roots.hpp"
#include "pivotwise/operations/spectrum/eigenspaces.hpp"

namespace pivotwise {
namespace {

constexpr int shown_digits = 10;

using Texts = std::vector<std::string>;

/// An eigenvalue, and A·v for each of its vectors.
struct Pair {
  Eigenvalue eigenvalue;
  std::vector<Texts> images;
  std::vector<std::vector<double>> directions;
};

/// A ball that is much smaller than a double's last digit.
Ball close_around(const Radical& a) {
  constexpr unsigned good_bits = 70;
  Ball ball = Ball::around(a, 2 * good_bits);
  while (!Radicals::is_zero(a) && ball.least_size() < (ball.radius << good_bits))
    ball = Ball::around(a, 2 * ball.bits);
  return ball;
}

double real_part(const Radical& a) {
  const Ball ball = close_around(a);
  return ball.as_double(ball.real);
}

void require_equal(bool are_equal) {
  if (!are_equal) throw std::logic_error("A·P differs from P·D");
}

Matrix<AnyValue> in_numbers(const AnyNumbers& numbers, const Matrix<Radical>& entries) {
  return tabulate(entries.rows(), entries.rows(), [&](Position at) {
    return numbers.from(RationalFunctions::constant(entries[at]));
  });
}

Pair exact_pair(const Matrix<Radical>& entries, const Radical& value, bool is_rational,
                bool in_decimals) {
  const AnyNumbers numbers("exact",
                           is_rational && value.is_rational() ? Field::rationals : Field::radicals,
                           RationalFunctions());
  const Writer write{numbers, in_decimals};
  const AnyValue lambda = numbers.from(RationalFunctions::constant(value));
  const Matrix<AnyValue> matrix = in_numbers(numbers, entries);
  Matrix<AnyValue> shifted = matrix;
  for (std::size_t i = 0; i < matrix.rows(); ++i)
    shifted(i, i) = numbers.add(matrix(i, i), numbers.negate(lambda));
  const Ball ball = close_around(value);
  Pair pair{{.value = write(lambda),
             .decimal = Radicals::is_zero(value) ? "0" : ball.decimal(shown_digits).value(),
             .real = ball.as_double(ball.real),
             .imaginary = ball.as_double(ball.imaginary),
             .shifted = Writer{numbers}(shifted)}};
  for (const Vector& vector : whole_null_vectors(numbers, shifted)) {
    const Vector image = image_of(numbers, matrix, vector);
    for (std::size_t i = 0; i < image.size(); ++i)
      require_equal(numbers.is_equal(image[i], numbers.multiply(lambda, vector[i])));
    pair.eigenvalue.vectors.push_back(write(vector));
    pair.images.push_back(write(image));
    if (vector.size() == 2)
      pair.directions.push_back({real_part(numbers.exact(vector[0]).top.leading()),
                                 real_part(numbers.exact(vector[1]).top.leading())});
  }
  return pair;
}

/// The pair at one root, unless its disc is too large for all digits. Each vector ends on a 1.
std::optional<Pair> decimal_pair(const RootFamily& family, const Ball& root) {
  constexpr int digits_of_double = 18;
  const auto decimal = root.decimal(shown_digits);
  if (!decimal || !root.decimal(digits_of_double)) return std::nullopt;
  Pair pair{{.decimal = *decimal,
             .real = root.as_double(root.real),
             .imaginary = root.as_double(root.imaginary)}};
  for (const std::vector<Polynomial>& vector : family.vectors) {
    Texts& entries = pair.eigenvalue.vectors.emplace_back(vector.size(), "0");
    Texts& image = pair.images.emplace_back(entries);
    std::vector<double>& direction = pair.directions.emplace_back(vector.size());
    std::optional<Ball> scale;
    for (std::size_t i = vector.size(); i-- > 0;) {
      if (vector[i].is_zero()) continue;
      const Ball value = value_at(balls_of(vector[i], root.bits), root);
      const bool is_last = !scale;
      if (is_last) scale = value.reciprocal();
      if (!scale) return std::nullopt;
      const Ball entry = value * *scale;
      const auto text = is_last ? "1" : entry.decimal(shown_digits);
      const auto multiple = (entry * root).decimal(shown_digits);
      if (!text || !multiple) return std::nullopt;
      entries[i] = *text;
      image[i] = *multiple;
      direction[i] = entry.as_double(entry.real);
    }
  }
  return pair;
}

/// Checks A·v = λ·v exactly, as polynomials modulo the family's.
void check_family(const Matrix<Radical>& matrix, const RootFamily& family) {
  for (const std::vector<Polynomial>& vector : family.vectors) {
    for (std::size_t i = 0; i < vector.size(); ++i) {
      Polynomial gap = -(vector[i] * Polynomial::power_of(1));
      for (std::size_t j = 0; j < vector.size(); ++j) gap = gap + vector[j] * matrix(i, j);
      require_equal(gap.remainder(family.polynomial).is_zero());
    }
  }
}

void add_decimal_pairs(std::vector<Pair>& pairs, const RootFamily& family) {
  const std::size_t first = pairs.size();
  for (IsolatedRoots roots(family.polynomial);; roots.refine()) {
    pairs.resize(first);
    for (const Ball& root : roots.roots()) {
      std::optional<Pair> pair = decimal_pair(family, root);
      if (!pair) break;
      pairs.push_back(std::move(*pair));
    }
    if (pairs.size() == first + roots.roots().size()) return;
  }
}

std::vector<Pair> pairs_of(const Matrix<Radical>& entries, const Polynomial& polynomial,
                           bool in_decimals) {
  const bool is_rational = std::all_of(entries.cells().begin(), entries.cells().end(),
                                       [](const Radical& a) { return a.is_rational(); });
  const AnyNumbers numbers("exact", is_rational ? Field::rationals : Field::radicals,
                           RationalFunctions());
  const Matrix<AnyValue> matrix = in_numbers(numbers, entries);
  std::vector<Pair> pairs;
  for (const auto& [factor, multiplicity] : factors_of(polynomial)) {
    const std::size_t first = pairs.size();
    for (const RootFamily& family : zeros_of(factor).empty()
                                        ? root_families(numbers, matrix, factor)
                                        : std::vector{RootFamily{factor}}) {
      const std::vector<Radical> zeros = zeros_of(family.polynomial);
      for (const Radical& zero : zeros)
        pairs.push_back(exact_pair(entries, zero, is_rational, in_decimals));
      check_family(entries, family);
      if (zeros.empty()) add_decimal_pairs(pairs, family);
    }
    for (std::size_t k = first; k < pairs.size(); ++k)
      pairs[k].eigenvalue.multiplicity = multiplicity;
  }
  const auto precedes = [](const Pair& a, const Pair& b) {
    return std::pair(a.eigenvalue.real, a.eigenvalue.imaginary) <
           std::pair(b.eigenvalue.real, b.eigenvalue.imaginary);
  };
  for (auto next = pairs.begin(); next != pairs.end(); ++next)
    std::iter_swap(next, std::min_element(next, pairs.end(), precedes));
  return pairs;
}

void add_diagonal_form(Spectrum& spectrum, const std::vector<Pair>& pairs, std::size_t order) {
  std::vector<std::pair<const Pair*, std::size_t>> columns;
  for (const Pair& pair : pairs) {
    for (std::size_t k = 0; k < pair.images.size(); ++k) columns.emplace_back(&pair, k);
  }
  spectrum.is_diagonalisable = columns.size() == order;
  if (!spectrum.is_diagonalisable) return;
  const auto by_columns = [&](auto cell) {
    return TextMatrix::of(order, order, [&](Position at) {
      return cell(*columns[at.column].first, columns[at.column].second, at);
    });
  };
  spectrum.p = by_columns([](const Pair& pair, std::size_t k, Position at) {
    return pair.eigenvalue.vectors[k][at.row];
  });
  spectrum.product = by_columns(
      [](const Pair& pair, std::size_t k, Position at) { return pair.images[k][at.row]; });
  spectrum.d = by_columns([](const Pair& pair, std::size_t, Position at) {
    return at.row == at.column ? pair.eigenvalue.value.value_or(pair.eigenvalue.decimal) : "0";
  });
}

std::optional<Picture> picture_of(const Matrix<Radical>& matrix, const std::vector<Pair>& pairs) {
  Picture picture;
  for (const Radical& entry : matrix.cells()) {
    if (matrix.rows() != 2 || !entry.is_real()) return std::nullopt;
    picture.entries.push_back(real_part(entry));
  }
  for (const Pair& pair : pairs) {
    for (const std::vector<double>& vector : pair.directions) {
      const double length = std::hypot(vector[0], vector[1]);
      if (pair.eigenvalue.imaginary == 0)
        picture.directions.push_back(
            {vector[0] / length, vector[1] / length, pair.eigenvalue.real});
    }
  }
  return picture;
}

}  // namespace

Spectrum spectrum_of(const Matrix<Radical>& matrix, const Polynomial& polynomial,
                     const RationalFunctions& functions, bool in_decimals) {
  Spectrum spectrum{functions.text({polynomial}), functions.factored({polynomial})};
  const std::vector<Pair> pairs = pairs_of(matrix, polynomial, in_decimals);
  for (const Pair& pair : pairs) spectrum.eigenvalues.push_back(pair.eigenvalue);
  add_diagonal_form(spectrum, pairs, matrix.rows());
  spectrum.picture = picture_of(matrix, pairs);
  return spectrum;
}

}  // namespace pivotwise
