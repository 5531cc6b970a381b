/* Which processor each worker runs on. */
#ifndef PLACEMENT_H
#define PLACEMENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct place {
  uint32_t cpu;       /* the kernel's number */
  uint32_t numa_node; /* counted from 0, without gaps */
};

struct placement {
  struct hwloc_topology *topology;
  /* The processors that the process may use, in the order in which workers take them: one of each
   * core, faster kinds of core first, and then their SMT siblings. */
  struct place *places;
  uint32_t place_count, core_count, numa_nodes;
  size_t cache_bytes; /* the first core's L2, or 0 if unknown */
};

bool load_placement(struct placement *placement);
void free_placement(struct placement *placement);
/* Pins the calling thread. Where that is refused, the thread runs unpinned. */
void pin_to_place(const struct placement *placement, uint32_t place);

#endif
