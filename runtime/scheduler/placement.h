/* Which processor each worker runs on. */
#ifndef PLACEMENT_H
#define PLACEMENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct place {
  uint32_t cpu;         /* the kernel's number */
  uint32_t numa_node;   /* counted from 0, without gaps */
  uint32_t cache_group; /* equal for processors that share a last-level cache */
};

struct placement {
  struct hwloc_topology *topology;
  /* The processors that the run may use, in the order in which workers take them: one of each
   * core, faster kinds of core first, and then their SMT siblings. */
  struct place *places;
  uint32_t place_count, numa_nodes;
  uint32_t core_count; /* no more than the control group's CPU quota */
  size_t cache_bytes;  /* the first core's L2, or 0 if unknown */
};

/* Within the calling thread's affinity mask and, once a run has options, its choice of processors.
 * On false, hh_error says why. */
bool load_placement(struct placement *placement);
void free_placement(struct placement *placement);

/* Binds the calling worker's thread: to a processor of its own if the options ask for pinning and
 * there are enough, or else to all of the run's. Where that is refused, it runs unbound. */
void place_worker(const struct placement *placement, uint32_t index);
/* The node that the calling worker is on. One that is not pinned may have moved by the return. */
uint32_t current_numa_node(void);

#endif
