#include "pivotwise/operations/list.hpp"

#include <array>
#include <stdexcept>
#include <string>

#include "pivotwise/operations/definition.hpp"

namespace pivotwise {

extern const Definition determinant_definition, inverse_definition, solve_definition,
    rref_definition, eigen_definition;

namespace {

/// In the order of the enumeration `Operation`.
constexpr std::array definitions{&determinant_definition, &inverse_definition, &solve_definition,
                                 &rref_definition, &eigen_definition};

}  // namespace

const Definition& definition_of(Operation operation) {
  return *definitions.at(static_cast<std::size_t>(operation));
}

Operation operation_named(std::string_view name) {
  for (std::size_t k = 0; k < definitions.size(); ++k) {
    if (definitions[k]->name == name) return static_cast<Operation>(k);
  }
  throw std::invalid_argument(std::string(name));
}

}  // namespace pivotwise
