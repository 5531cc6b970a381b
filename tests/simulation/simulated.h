/* What the tests of the simulator share. Virtual time includes the host's processor time, so they
 * assert only on times that modelled costs and virtual sleeps decide. */
#ifndef TEST_SIMULATED_H
#define TEST_SIMULATED_H

#include "../../runtime/base/sync.h"
#include "../../runtime/simulation/simulation.h"
#include "../runtime/support/suite.h"

#define MS_NS UINT64_C(1000000)
#define SECOND_NS (1000 * MS_NS)
#define SECOND_US 1000000

static inline void simulate(uint32_t workers, const char *settings, void (*root)(void)) {
  struct hh_costs costs = hh_default_costs();
  char error[256];
  CHECK(hh_parse_costs(settings, &costs, error, sizeof error));
  hh_set_simulated_costs(&costs);
  run_with((hh_options){.workers = workers, .stack_bytes = 2 * MIB}, root);
}

static inline uint64_t fib(void *env) {
  uintptr_t n = (uintptr_t)env;
  if (n < 2)
    return n;
  hh_word_pair parts = hh_par_words(fib, (void *)(n - 1), fib, (void *)(n - 2));
  return parts.left + parts.right;
}

#endif
