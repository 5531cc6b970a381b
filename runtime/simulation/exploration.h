/* Running workers in an order that a seed chooses. */
#ifndef SIMULATION_EXPLORATION_H
#define SIMULATION_EXPLORATION_H

#include "machine.h"

/* How strongly a step draws the next preemption towards itself. */
enum step_weight { PLAIN_STEP = 1, SYNCHRONISING_STEP = 8, SAFE_POINT_STEP = 16 };

void start_exploration(void);

/* Each of these is one step, after which another worker may run. */
void take_step(enum step_weight weight);
void take_waiting_step(uint64_t ns);
void take_preempted_step(void);

/* After a worker has woken. */
void reconsider_priorities(void);
/* NULL if none is ready. */
struct virtual_worker *most_urgent_worker(void);

#endif
