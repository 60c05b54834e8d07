#include "cases.hpp"

namespace pivotwise {
namespace {

class OperationCase : public testing::TestWithParam<Json> {};

TEST_P(OperationCase, Holds) { expect_case(GetParam()); }

INSTANTIATE_TEST_SUITE_P(Cases, OperationCase,
                         testing::ValuesIn(cases_in({"calculator", "numbers", "solve",
                                                     "exchange-notations", "functions"})),
                         id_of);

}  // namespace
}  // namespace pivotwise
