#include "pivotwise/operations/definition.hpp"

#include "pivotwise/method/pivot_rules.hpp"

namespace pivotwise {

AnyDictionary Definition::start(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix) const {
  return {numbers, matrix, has_b};
}

Tableau Definition::start(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                          Notation notation) const {
  return {start(numbers, matrix), {notation, reduces_order, ends_in_label_order}};
}

void Definition::take_pivot(AnyDictionary& table, Position pivot) const {
  if (reduces_order) {
    table.reduce_order(pivot);
  } else {
    table.exchange(pivot);
  }
}

void Definition::finish(AnyDictionary& table, Rule rule) const {
  while (const auto pivot = choose_pivot(table, rule)) take_pivot(table, *pivot);
}

}  // namespace pivotwise
