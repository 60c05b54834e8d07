#include "pivotwise/practice/answers/context.hpp"

#include "pivotwise/practice/algebra/row_space.hpp"

namespace pivotwise {

Vocabulary vocabulary_of(const Problem& problem) {
  const Definition& operation = problem.operation;
  return {.rows = problem.entries.rows(),
          .columns = problem.entries.columns() * (operation.ends_in_label_order ? 2 : 1),
          .has_b = operation.has_b,
          .is_determinant = operation.reduces_order,
          .is_inverse = operation.ends_in_label_order,
          .is_eigen = operation.prepare != nullptr,
          .parameters = problem.entries.functions().names()};
}

Standing true_standing(const Problem& problem, const Algebra& algebra) {
  const Definition& operation = problem.operation;
  const Rows rows = rows_of(problem.matrix());
  const bool has_determinant = operation.reduces_order || operation.ends_in_label_order;
  return {operation.ends_in_label_order ? algebra.with_identity(rows) : rows,
          has_determinant ? determinant_of(algebra, rows) : nullptr};
}

}  // namespace pivotwise
