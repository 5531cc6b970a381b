/* How long the workers were ready to run while something else had their cores. */
#ifndef HARNESS_CONTENTION_H
#define HARNESS_CONTENTION_H

#include <stdint.h>

/* On each worker's thread. */
void contention_start(void);
void contention_stop(void);

/* Summed over the workers; HH_NOT_MEASURED if the kernel does not say. */
uint64_t contention_ns(void);

#endif
