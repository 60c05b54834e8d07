#include "pivotwise/operations/cases/general_answer.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/method/pivot_rules.hpp"
#include "pivotwise/numbers/polynomials/polynomial_gcd.hpp"
#include "pivotwise/operations/cases/kernel.hpp"

namespace pivotwise {
namespace {

Matrix<AnyValue> matrix_in(const Problem& problem, const AnyNumbers& numbers,
                           const Region& region) {
  return tabulate(problem.entries.rows(), problem.entries.columns(),
                  [&](Position at) { return numbers.from(region.at(problem.entries.value(at))); });
}

/// Divides a vector of polynomials in e^(i·t) by what keeps it from being real.
void make_real(std::vector<RationalFunction>& vector, const RationalFunctions& functions) {
  const auto has_angle = [&](const RationalFunction& entry) {
    return functions.has_exponential(entry.top) && entry.bottom.is_constant();
  };
  const auto last = std::find_if(vector.rbegin(), vector.rend(), has_angle);
  if (last == vector.rend()) return;
  const Term high = last->top.terms().front();
  const Term low = last->top.terms().back();
  Polynomial divisor =
      Polynomial::power_of(last->top.parameters()[0], (high.monomial[0] + low.monomial[0]) / 2U);
  if (high.coefficient == Radicals::negate(low.coefficient))
    divisor = divisor * Radical{0, {{-1, 1}}};
  for (RationalFunction& entry : vector) entry = RationalFunctions::divide(entry, {divisor});
}

TextMatrix as_text(FunctionVectors vectors, const RationalFunctions& functions) {
  for (std::vector<RationalFunction>& vector : vectors) make_real(vector, functions);
  return TextMatrix::of(vectors.size(), vectors.empty() ? 0 : vectors[0].size(),
                        [&](Position at) { return functions.text(vectors[at.row][at.column]); });
}

std::vector<std::string> row_of(const TextMatrix& rows, std::size_t i, std::size_t length) {
  std::vector<std::string> row(length);
  for (std::size_t j = 0; j < length; ++j) row[j] = rows(i, j);
  return row;
}

}  // namespace

GeneralAnswer::GeneralAnswer(const Problem& problem, const AnyNumbers& numbers,
                             const Region& region)
    : operation_(problem.operation),
      numbers_(numbers),
      region_(region),
      matrix_(matrix_in(problem, numbers, region)),
      table_(operation_.start(numbers, matrix_)) {
  take_pivots();
  // The product of the pivots is a minor, and each cell is another minor divided by it.
  const RationalFunction minor = numbers.exact(table_.d());
  Polynomial critical = minor.top;
  std::optional<RationalFunction> contradiction;
  for (std::size_t i = 0; i < table_.rows().size() && operation_.has_b; ++i) {
    const Position at{i, unknowns(table_)};
    if (table_.rows()[i].is_x() || is_zero(at)) continue;
    const RationalFunction larger =
        RationalFunctions::multiply(minor, numbers.exact(table_.cells()[at]));
    if (!contradiction ||
        RationalFunctions::effort(larger) < RationalFunctions::effort(*contradiction))
      contradiction = larger;
  }
  if (contradiction) critical = critical * contradiction->top;
  doubts_ = region.doubtful_factors(critical);
  kind_ = {rank(), contradiction ? 1U : 0U};
  for (const Position pivot : table_.pivots()) {
    if (is_echelon()) kind_.push_back(pivot.column);
  }
  const auto reduced = [&](const AnyValue& value) {
    return numbers.from(region.reduced(numbers.exact(value)));
  };
  AnyDictionary shown = table_;
  shown.overwrite(tabulate(matrix_.rows(), matrix_.columns(),
                           [&](Position at) { return reduced(table_.cells()[at]); }),
                  reduced(table_.d()));
  outcome_ = operation_.read({shown, matrix_, {numbers}});
  outcome_.assumptions.clear();
}

bool GeneralAnswer::is_zero(Position at) const {
  return region_.is_zero(numbers_.exact(table_.cells()[at]));
}

bool GeneralAnswer::is_echelon() const {
  return !operation_.has_b && !operation_.ends_in_label_order;
}

void GeneralAnswer::take_pivots() {
  for (;;) {
    std::vector<Position> candidates = legal_pivots(table_);
    std::erase_if(candidates, [&](Position at) { return is_zero(at); });
    if (candidates.empty()) return;
    std::size_t leftmost = matrix_.columns();
    for (const Position at : candidates) leftmost = std::min(leftmost, at.column);
    if (is_echelon()) std::erase_if(candidates, [&](Position at) { return at.column != leftmost; });
    table_.exchange(simplest_pivot(table_, candidates));
  }
}

bool GeneralAnswer::divides_by(const Polynomial& factor) const {
  for (std::size_t i = 0; i < matrix_.rows(); ++i) {
    for (std::size_t j = 0; j < matrix_.columns(); ++j) {
      const bool is_y_row = table_.rows()[i].is_y();
      const bool is_shown =
          outcome_.inverse ||
          (table_.columns()[j].is_y() ? is_y_row && !operation_.has_b : !is_y_row);
      if (is_shown && !gcd(numbers_.exact(table_.cells()(i, j)).bottom, factor).is_constant())
        return true;
    }
  }
  return false;
}

// A system's solutions are the null vectors of [A | −b] that end on 1.
bool GeneralAnswer::remove_denominators() {
  const std::size_t width = matrix_.columns();
  const auto entry = [&](Position at) {
    return numbers_.exact(operation_.has_b && at.column + 1 == width ? numbers_.negate(matrix_[at])
                                                                     : matrix_[at]);
  };
  auto right = region_.is_explicit() ? kernel_for_all_values(tabulate(matrix_.rows(), width, entry))
                                     : std::nullopt;
  if (!right || outcome_.inverse) return false;
  if (outcome_.solved) {
    // One solution for all angles may be complex, where one for each case is real.
    if (!numbers_.functions().exponentials().empty()) return false;
    for (RationalFunction& value : right->back())
      value = RationalFunctions::divide(value, right->back().back());
    const TextMatrix vectors = as_text(*right, numbers_.functions());
    outcome_.solved = {.solution = row_of(vectors, vectors.rows() - 1, width - 1), .rank = rank()};
    for (std::size_t k = 0; k + 1 < vectors.rows(); ++k)
      outcome_.solved->null_space.push_back(row_of(vectors, k, width - 1));
    return true;
  }
  const auto left = kernel_for_all_values(tabulate(width, matrix_.rows(), [&](Position at) {
    return entry({at.column, at.row});
  }));
  if (!left) return false;
  const TextMatrix weights = as_text(*left, numbers_.functions());
  if (outcome_.echelon) outcome_.echelon->left_null_space = weights;
  if (outcome_.singular)
    outcome_.singular = {rank(), row_of(weights, 0, width),
                         row_of(as_text(*right, numbers_.functions()), 0, width)};
  return true;
}

bool GeneralAnswer::extend_to(const Polynomial& factor) {
  // That there is no solution needs no denominator, but the null space may.
  if (outcome_.solved && !outcome_.solved->solution) {
    if (divides_by(factor)) outcome_.solved = Solved{.rank = rank()};
    return true;
  }
  if (!has_no_denominators_ && divides_by(factor))
    return has_no_denominators_ = remove_denominators();
  return true;
}

}  // namespace pivotwise
