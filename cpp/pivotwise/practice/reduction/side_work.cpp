#include "pivotwise/practice/reduction/side_work.hpp"

#include <algorithm>

#include "pivotwise/practice/algebra/row_space.hpp"

namespace pivotwise {

bool SideWork::has_value(const AnyValue& value) const {
  return std::any_of(values_.begin(), values_.end(),
                     [&](const AnyValue& known) { return algebra_.equal(known, value); });
}

std::optional<Position> SideWork::minor_of(const Determinant& larger, const Determinant& part,
                                           Step step) const {
  const std::vector<Minor> minors = minors_like(algebra_, larger, part.rows);
  const AnyValue bare = minors.empty() ? nullptr : determinant_of(algebra_, part.rows);
  for (const Minor& minor : minors) {
    const bool is_whole =
        algebra_.equal(algebra_.numbers.multiply(minor.term.factor, bare), step.value);
    if (!minor.miss && !minor.is_cleared && (is_open() || !is_whole)) return minor.entry;
  }
  return std::nullopt;
}

bool SideWork::open(const Item& item, const Determinant& part, Step step,
                    std::optional<Position>& entry) {
  // In "|5 6; 8 10| = 2" above the next minor, the 2 is no factor of that minor.
  const bool has_stray_factor = item.has_factor() && has_value(part.factor);
  if (item.follows_equals && !has_stray_factor) return false;
  const auto is_same = [&](const Determinant& term) {
    return algebra_.equal(term.rows, part.rows);
  };
  const bool is_copy = !item.is_last && (!item.has_factor() || step.terms.size() > 1) &&
                       std::any_of(step.terms.begin(), step.terms.end(), is_same);
  if (!is_copy && (!item.has_factor() || item.has_successor || is_open())) {
    for (const Determinant& term : step.terms) {
      if (!entry) entry = minor_of(term, part, step);
    }
  }
  if (is_copy || entry) {
    outer_ = part;
  } else if (outer_) {
    entry = minor_of(*outer_, part, step);
  }
  if (!is_copy && !entry) return false;
  const AnyValue bare = determinant_of(algebra_, part.rows);
  // The value of the part around a minor stays, since its sum is still to come.
  values_ = {bare, algebra_.numbers.multiply(part.factor, bare),
             determinant_of(algebra_, outer_.value().rows)};
  return true;
}

void SideWork::close() {
  values_.clear();
  outer_.reset();
}

}  // namespace pivotwise
