/* What the malloc manager asks of the library that it is linked with. */
#ifndef ALLOCATOR_H
#define ALLOCATOR_H

#include <stddef.h>
#include <stdint.h>

/* Before the workers of each run start. */
void allocator_tune(void);
/* On each worker's thread, before it runs a task. */
void allocator_tune_worker(uint32_t worker, uint32_t numa_node);
/* The library's calloc. */
void *allocator_zeroed(size_t bytes);
/* In the checking build, which alone defines it: bytes allocated and not yet released. */
uint64_t ledger_live_bytes(void) __attribute__((weak));

#endif
