/* The clock of the timed region, which is also that of the runtime's events. */
#ifndef HARNESS_CLOCK_H
#define HARNESS_CLOCK_H

#include <stdint.h>
#include <time.h>

struct interval {
  uint64_t start_ns, end_ns;
};

static inline uint64_t monotonic_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}

static inline double seconds_of(uint64_t nanoseconds) {
  return (double)nanoseconds / 1e9;
}

#endif
