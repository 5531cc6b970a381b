#include "clock.h"

#include "simulation/simulation.h"

uint64_t clock_now_ns(void) {
  return hh_is_simulated() ? hh_simulated_ns() : monotonic_ns();
}
