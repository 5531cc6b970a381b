/* The clock of the timed region, which is also that of the runtime's events. */
#ifndef HARNESS_CLOCK_H
#define HARNESS_CLOCK_H

#include "lib/stopwatch.h"

#include <stdint.h>

struct interval {
  uint64_t start_ns, end_ns;
};

/* CLOCK_MONOTONIC, or in a simulated run the calling worker's virtual clock. */
uint64_t clock_now_ns(void);

static inline double seconds_of(uint64_t nanoseconds) {
  return (double)nanoseconds / 1e9;
}

#endif
