#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "pivotwise/core/records.hpp"
#include "pivotwise/numbers/rational_functions.hpp"

namespace pivotwise {

/// A set of values of the parameters. Some parameters are solved for in terms of the others, one
/// may be a root of a polynomial, and some polynomials in those that are left are not zero.
class Region {
 public:
  /// All values. `functions` has to outlive the region.
  explicit Region(const RationalFunctions& functions)
      : functions_(&functions),
        values_(functions.names().size() + functions.exponentials().size() + 1) {}

  /// Whether it has an equation that could not be solved. Then `is_zero` is not reliable.
  [[nodiscard]] bool is_open() const { return !unsolved_.empty(); }
  /// Whether each of its equations gives a parameter a value.
  [[nodiscard]] bool is_explicit() const { return !is_open() && relation_.is_zero(); }

  /// `a` with the values put in. Requires that its bottom is nowhere zero.
  [[nodiscard]] RationalFunction at(const RationalFunction& a) const;
  /// A value that has been through `at`, with its top reduced by the root's polynomial.
  [[nodiscard]] RationalFunction reduced(const RationalFunction& a) const;
  [[nodiscard]] bool is_zero(const RationalFunction& a) const { return reduced(a).top.is_zero(); }

  /// The factors of `a` that are not known to be nowhere zero.
  [[nodiscard]] std::vector<Polynomial> doubtful_factors(const Polynomial& a) const;
  /// The part where `a` is not zero, unless that is empty.
  [[nodiscard]] std::optional<Region> without(const Polynomial& a) const;
  /// The part where `a` is zero, as regions that do not overlap.
  [[nodiscard]] std::vector<Region> where_zero(const Polynomial& a) const;
  /// The part where `a` is zero, without solving for that.
  [[nodiscard]] Region with_unsolved(const Polynomial& a) const;

  [[nodiscard]] std::vector<Polynomial> zero() const;
  [[nodiscard]] const std::vector<Polynomial>& nonzero() const { return nonzero_; }
  /// `zero` for a reader.
  [[nodiscard]] std::vector<Condition> equations() const;

 private:
  [[nodiscard]] bool is_relation_parameter(const Polynomial& a) const;
  [[nodiscard]] bool can_solve_for(std::size_t parameter) const;
  [[nodiscard]] std::vector<Region> solved(const Polynomial& factor) const;
  [[nodiscard]] std::vector<Region> solved_for_exponentials(const Polynomial& factor) const;
  [[nodiscard]] std::vector<Region> solved_for_one(const Polynomial& factor) const;
  /// Adds the part where a parameter has a value, unless that is empty.
  void add_with_value(std::vector<Region>& regions, std::size_t parameter,
                      const RationalFunction& value) const;
  /// The region with `nonzero` worked out again after a new equation.
  [[nodiscard]] std::optional<Region> rechecked() const;

  const RationalFunctions* functions_;
  /// By variable, counted from 1.
  std::vector<std::optional<RationalFunction>> values_;
  /// A square-free polynomial in one parameter, or zero if there is none.
  Polynomial relation_;
  std::vector<Polynomial> nonzero_;
  std::vector<Polynomial> unsolved_;
};

}  // namespace pivotwise
