#include "clock.h"

#include "lib/stopwatch.h"
#include "simulation/simulation.h"

uint64_t clock_now_ns(void) {
  return hh_is_simulated() ? hh_simulated_ns() : monotonic_ns();
}
