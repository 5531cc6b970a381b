/* A worker's four stacks: calls, roots, forks and offers. */
#ifndef STACKS_H
#define STACKS_H

#include "worker.h"

/* Maps every worker's, and settles hhrt.options.stack_bytes. */
hh_status map_stacks(void);
void unmap_stacks(void);

/* A fork below this address is refused, which leaves room to report it. */
static inline uintptr_t stack_limit(const struct worker *worker) {
  return (uintptr_t)worker->stack_base + ((size_t)256 << 10);
}

#endif
