/* A heap grows to a multiple of the live data, which depends on the system's sizing rule, but never
 * beyond all that the run allocates. A copying collection needs room for the survivors besides, and
 * each worker has a nursery or an arena of its own, in huge pages. */
#include "memory_estimate.h"

#include "system.h"

#include <math.h>

#define MIB 1048576.0
#define PROCESS_BYTES (64 * MIB)

struct footprint {
  double growth;       /* the heap, as a multiple of the live data */
  double copy_reserve; /* likewise */
  double worker_bytes;
};

static struct footprint footprint_of_system(void) {
  if (this_system.frees_by_hand)
    return (struct footprint){1, 0, 12 * MIB};
  if (this_system.library) /* Boehm; see runtime/systems/boehm/collections.c */
    return (struct footprint){8, 0, 32 * MIB};
  /* Their heaps grow fourfold. Measured, the process takes up to twice that, as freed chunks stay
   * resident and joined heaps bring their garbage. */
  if (this_system.as_published)
    return (struct footprint){8, 1, 16 * MIB};
  return (struct footprint){1.8, 0, 16 * MIB};
}

/* Size classes, partly filled chunks and side tables. */
static const double WASTE_FACTOR = 1.15;

double memory_estimate_bytes(const struct request *request, const struct trial *trial,
                             const struct graph_estimate *graph) {
  const struct benchmark *benchmark = request->benchmark;
  struct footprint footprint = footprint_of_system();
  double graph_bytes = (double)graph->bytes; /* of its copy in the heap */
  double live = graph_bytes + (benchmark->live_bytes ? benchmark->live_bytes(trial) : 0);
  double allocated = INFINITY;
  if (benchmark->allocated_bytes)
    allocated = graph_bytes + benchmark->allocated_bytes(trial) * (double)request->iterations;

  double heap = fmin(footprint.growth * live, allocated) + footprint.copy_reserve * live;
  /* Each such object is there twice: as it was allocated, and as it was promoted. */
  if (request->runtime.disabled_policies & HH_SUBTREE_COLLECTION && benchmark->shared_garbage_bytes)
    heap += 2 * benchmark->shared_garbage_bytes(trial);
  heap = WASTE_FACTOR * heap + footprint.worker_bytes * trial->workers;
  if (request->runtime.max_heap_bytes)
    heap = fmin(heap, (double)request->runtime.max_heap_bytes);
  /* The graph as loaded stays for the verifier, unless it can be read again from the cache. */
  double beside_heap = request->graph.cache_dir ? 0 : graph_bytes;
  return fmax(heap + beside_heap, (double)graph->load_bytes) + PROCESS_BYTES;
}
