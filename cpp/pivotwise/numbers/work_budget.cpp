#include "pivotwise/numbers/work_budget.hpp"

#include <cstdint>

#include "pivotwise/core/error.hpp"
#include "pivotwise/core/limits.hpp"

namespace pivotwise {
namespace {

thread_local int living = 0;
thread_local std::uint64_t spent = 0;

[[noreturn]] void refuse(const std::string& limit) {
  throw Error("limit",
              "The expressions grow too large: the limit is " + limit +
                  ". Try a smaller matrix, or numbers in place of some parameters or roots.");
}

}  // namespace

Allowance::Allowance() {
  if (living++ == 0) spent = 0;
}

Allowance::~Allowance() { --living; }

void Allowance::spend(std::size_t steps) {
  if (living > 0 && (spent += steps) > limits::term_steps) {
    refuse("10 million products of terms in one calculation");
  }
}

void Allowance::check_terms(std::size_t terms) {
  if (terms > limits::terms) refuse("5,000 terms in one entry");
}

}  // namespace pivotwise
