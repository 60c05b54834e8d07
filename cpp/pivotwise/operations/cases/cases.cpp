#include "pivotwise/operations/cases/cases.hpp"

#include <algorithm>
#include <utility>

#include "pivotwise/core/say.hpp"
#include "pivotwise/method/conditions.hpp"
#include "pivotwise/operations/cases/general_answer.hpp"

namespace pivotwise {
namespace {

/// A case, with what it takes to compare it with another.
struct Leaf {
  Region region;
  Case::Status status = Case::Status::answered;
  std::vector<std::size_t> kind;
  Outcome outcome;
  std::optional<TextMatrix> matrix;
};

class Splitter {
 public:
  explicit Splitter(const Problem& problem)
      : problem_(problem), numbers_("exact", Field::functions, problem.entries.functions()) {}

  void split(const Region& region, std::vector<Leaf>& leaves) {
    if (region.is_open() || ++visited_ > limits::cases)
      return leaves.push_back({region, Case::Status::open});
    GeneralAnswer general(problem_, numbers_, region);
    std::vector<Polynomial> doubts = general.doubts();
    for (std::size_t k = doubts.size(); k-- > 0;) {
      if (is_of_same_kind(region, doubts, k, general) && general.extend_to(doubts[k]))
        doubts.erase(doubts.begin() + static_cast<std::ptrdiff_t>(k));
    }
    std::optional<Region> rest = region;
    for (std::size_t k = 0; k < doubts.size() && rest; ++k) {
      for (const Region& part : rest->where_zero(doubts[k])) split(part, leaves);
      rest = rest->without(doubts[k]);
    }
    if (!rest) return;
    leaves.push_back({*rest, Case::Status::answered, general.kind(), general.outcome()});
    if (region.is_explicit()) leaves.back().matrix = general.matrix();
  }

 private:
  /// Whether the answer is of the general kind wherever doubt `k` is zero, and no other.
  bool is_of_same_kind(const Region& region, const std::vector<Polynomial>& doubts, std::size_t k,
                       const GeneralAnswer& general) {
    // A square matrix loses rank wherever its determinant is zero.
    const std::size_t order = problem_.entries.rows();
    if (general.rank() == order && problem_.operation.unknowns(problem_.entries.columns()) == order)
      return false;
    std::optional<Region> rest = region;
    for (std::size_t other = 0; other < doubts.size() && rest; ++other) {
      if (other != k) rest = rest->without(doubts[other]);
    }
    if (!rest) return false;
    std::vector<Leaf> leaves;
    for (const Region& part : rest->where_zero(doubts[k])) {
      if (part.is_open() || GeneralAnswer(problem_, numbers_, part).kind() != general.kind())
        return false;
      split(part, leaves);
    }
    return std::all_of(leaves.begin(), leaves.end(),
                       [&](const Leaf& leaf) { return leaf.kind == general.kind(); });
  }

  const Problem& problem_;
  const AnyNumbers numbers_;
  std::size_t visited_ = 0;
};

bool have_same_answer(const Leaf& a, const Leaf& b) {
  if (a.status != b.status || a.kind != b.kind) return false;
  const Outcome& x = a.outcome;
  const Outcome& y = b.outcome;
  if (x.solved && y.solved)
    return x.solved->solution == y.solved->solution &&
           (!x.solved->solution || x.solved->null_space == y.solved->null_space);
  if (x.singular && y.singular)
    return x.singular->dependence == y.singular->dependence &&
           x.singular->null_vector == y.singular->null_vector;
  if (x.echelon && y.echelon)
    return x.echelon->rref == y.echelon->rref &&
           x.echelon->column_space == y.echelon->column_space &&
           x.echelon->left_null_space == y.echelon->left_null_space;
  return a.status != Case::Status::answered;
}

/// Whether two leaves differ only in the value of one parameter, as k = 2 and k = −2 may.
bool can_merge(const Leaf& a, const Leaf& b) {
  const std::vector<Polynomial> first = a.region.zero();
  const std::vector<Polynomial> second = b.region.zero();
  return first.size() == 1 && second.size() == 1 &&
         first[0].parameters() == second[0].parameters() &&
         a.region.nonzero() == b.region.nonzero() && have_same_answer(a, b);
}

Case case_of(const std::vector<const Leaf*>& leaves, const RationalFunctions& functions) {
  const Leaf& first = *leaves[0];
  Case made{.status = first.status,
            .rank = first.kind.empty() ? 0 : first.kind[0],
            .outcome = first.outcome};
  std::vector<Polynomial> zero = first.region.zero();
  for (const Leaf* leaf : leaves) {
    if (leaf != &first) zero[0] = (zero[0] * leaf->region.zero()[0]).normalised();
    if (!zero.empty()) made.places.push_back({leaf->region.equations(), leaf->matrix});
  }
  for (const Polynomial& one : zero) made.zero.push_back(zero_text(one, functions));
  for (const Polynomial& one : first.region.nonzero()) {
    made.nonzero.push_back(zero_text(one, functions));
    add_conditions(made.exceptions, conditions_of(one, functions));
  }
  // Without a solution, the null space of one value says nothing of the others.
  if (leaves.size() > 1 && made.outcome.solved && !made.outcome.solved->solution)
    made.outcome.solved = {.rank = made.rank};
  return made;
}

}  // namespace

std::vector<Case> cases_of(const Problem& problem) {
  if (problem.operation.reduces_order || problem.numbers_name != "exact")
    throw Error("argument", say::NoCases{});
  const RationalFunctions& functions = problem.entries.functions();
  std::vector<Leaf> leaves;
  std::optional<Region> defined = Region(functions);
  for (const Polynomial& divisor : problem.entries.divisors()) {
    for (const Polynomial& factor : defined.value().doubtful_factors(divisor)) {
      const bool has_one_parameter = factor.parameters().size() == 1;
      for (const Region& part : has_one_parameter
                                    ? defined.value().where_zero(factor)
                                    : std::vector{defined.value().with_unsolved(factor)})
        leaves.push_back({part, Case::Status::undefined});
      defined = defined.value().without(factor);
    }
  }
  Splitter(problem).split(defined.value(), leaves);

  std::vector<std::vector<const Leaf*>> groups;
  for (const Leaf& leaf : leaves) {
    const auto fits = [&](const std::vector<const Leaf*>& group) {
      return can_merge(*group[0], leaf);
    };
    const auto group = std::find_if(groups.begin(), groups.end(), fits);
    (group == groups.end() ? groups.emplace_back() : *group).push_back(&leaf);
  }
  std::vector<Case> cases;
  cases.reserve(groups.size());
  for (const std::vector<const Leaf*>& group : groups) cases.push_back(case_of(group, functions));
  return cases;
}

}  // namespace pivotwise
