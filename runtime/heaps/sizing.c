#include "sizing.h"

#include "../base/sizes.h"
#include "../chunks/usage.h"
#include "../scheduler/worker.h"
#include "allocation.h"
#include "policy.h"

/* A heap may grow by ALLOCATION_PER_COST times the cost of collecting it, which keeps collection a
 * small share of the time, but by no more than MOST_GROWTH times its survivors. */
#define ALLOCATION_PER_COST 32
#define MOST_GROWTH 7
#define LEAST_GROWTH_DIVISOR 4
/* A pause costs more than a leaf's collection, so it waits for this many nurseries a worker. */
#define NURSERIES_PER_PAUSE 16

static struct {
  _Alignas(CACHE_LINE) size_t nursery_bytes;
  _Atomic size_t world_due_at;
  _Atomic size_t live_per_worker; /* at the last collection of the world */
} sizing;

/* Near the limit, every worker's garbage together should still fit. */
static size_t share_of_limit(size_t workers) {
  return heap_limit() / 4 / hhrt.worker_count * workers;
}

void start_sizing(void) {
  size_t cache = hhrt.cache_bytes ? hhrt.cache_bytes : MIB;
  sizing.nursery_bytes = min_size(min_size(max_size(cache, 512 * KIB), 4 * MIB), share_of_limit(1));
  schedule_world((struct survivors){0});
}

/* How much may be added to the survivors before the next collection. */
static size_t allowance(struct survivors survivors, size_t least, size_t workers) {
  size_t most = MOST_GROWTH * max_size(survivors.bytes, load_relaxed(&sizing.live_per_worker));
  size_t growth = policy_on(HH_ADAPTIVE_SIZING)
                      ? min_size(ALLOCATION_PER_COST * survivors.cost, most)
                      : MOST_GROWTH * survivors.bytes;
  growth = max_size(max_size(growth, least), survivors.bytes / LEAST_GROWTH_DIVISOR);
  return min_size(growth, max_size(share_of_limit(workers), survivors.bytes / 2));
}

bool leaf_is_due(size_t bytes, struct survivors survivors) {
  size_t wanted = bytes + requested_bytes;
  return bytes && wanted >= survivors.bytes + sizing.nursery_bytes &&
         wanted >= survivors.bytes + allowance(survivors, sizing.nursery_bytes, 1);
}

bool subtree_is_due(const struct hh_heap *heap) {
  size_t least = NURSERIES_PER_PAUSE * sizing.nursery_bytes;
  return heap->promoted_bytes >= allowance(heap->survivors, least, 1) &&
         heap->promoted_bytes >= allowance(heap->subtree, least, 1);
}

bool world_is_due(void) {
  return used_bytes() + requested_bytes >= load_relaxed(&sizing.world_due_at);
}

void schedule_world(struct survivors survivors) {
  size_t workers = hhrt.worker_count;
  store_relaxed(&sizing.live_per_worker, survivors.bytes / workers);
  size_t least = workers * sizing.nursery_bytes;
  /* Leaves should get their turn first. */
  if (workers_collect_alone)
    least = max_size(NURSERIES_PER_PAUSE * least, survivors.bytes / 2);
  store_relaxed(&sizing.world_due_at, survivors.bytes + allowance(survivors, least, workers));
}

void postpone_world(void) {
  size_t used = used_bytes() + requested_bytes;
  size_t least = (size_t)NURSERIES_PER_PAUSE * hhrt.worker_count * sizing.nursery_bytes;
  store_relaxed(&sizing.world_due_at, used + max_size(used / 2, least));
}
