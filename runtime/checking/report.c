#include "report.h"

#include "../scheduler/worker.h"

#include <stdio.h>
#include <stdlib.h>

void report_fault(const char *what, hh_ref object, const char *fault) {
  fprintf(stderr, "hiheap: check failed: %s %p %s (HH_STRESS_SEED=%ju, %u workers)\n", what,
          (void *)object, fault, (uintmax_t)hhrt.options.stress_seed, hhrt.worker_count);
  abort();
}
