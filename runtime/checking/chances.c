/* The disturbances of a checking build: collections, and lost processors. */
#include "checking.h"

#define CREDIT_PER_CHANCE 4096
#define WINDOWS_PER_YIELD 32

static __thread size_t debt;

bool take_chance(void) {
  debt = debt > CREDIT_PER_CHANCE ? debt - CREDIT_PER_CHANCE : 0;
  return debt == 0;
}

void pay_for_chance(size_t cost) {
  debt = cost;
}

void hh_check_window(void) {
  if (hhrt.options.stress_seed && this_worker && random_below(WINDOWS_PER_YIELD) == 0)
    sched_yield();
}
