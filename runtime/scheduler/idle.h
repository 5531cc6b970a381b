/* About how many workers are looking for a task. */
#ifndef IDLE_H
#define IDLE_H

#include "worker.h"

/* Once the workers have their neighbours. All but worker 0 start idle. */
void start_idle_counts(void);

void begin_idling(void);
void end_idling(void);

/* Exact with few workers. With many it may be too high, but it is 0 while none is idle. */
static inline uint32_t idle_workers(void) {
  int32_t count = atomic_load(&hhrt.idle_bound);
  return count > 0 ? (uint32_t)count : 0;
}

#endif
