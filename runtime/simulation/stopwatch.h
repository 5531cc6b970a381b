/* The processor time that a worker uses between two hooks. */
#ifndef SIMULATION_STOPWATCH_H
#define SIMULATION_STOPWATCH_H

#include <stdint.h>

uint64_t host_ns(void);

/* On the carrier, before the first restart. */
void calibrate_stopwatch(void);
void restart_stopwatch(void);
/* The time since the restart, less that of `skipped_hooks` calls that returned at once. */
double stop_stopwatch(uint32_t skipped_hooks);

#endif
