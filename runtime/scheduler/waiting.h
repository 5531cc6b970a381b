/* What a worker does while it has no task to run: it spins, helps with jobs, and sleeps. */
#ifndef WAITING_H
#define WAITING_H

#include "jobs.h"
#include "sleep.h"

struct wait {
  enum sleep sleep;
  bool (*is_over)(const void *context); /* checked once more just before sleeping */
  const void *context;
  uint32_t turns;
  uint64_t sleep_at_ns;
  bool slept;
};

/* Call wait_a_turn in a loop, until the wait is over. */
void wait_a_turn(struct wait *wait);

#endif
