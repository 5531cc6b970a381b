/* Running workers in the order of their virtual clocks. */
#ifndef SIMULATION_TIMELINE_H
#define SIMULATION_TIMELINE_H

#include "machine.h"

void enqueue_worker(struct virtual_worker *worker);
/* NULL if no other worker is ready. */
struct virtual_worker *dequeue_earliest_worker(void);

/* Returns when no ready worker's clock is earlier than the caller's. */
void await_turn(void);
/* Likewise, but the caller may stay up to a quantum ahead. */
void keep_pace(void);

#endif
