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
/* A small heap may grow in proportion to the world's live data, though slower than the world. */
#define MOST_BORROWED 2
#define LEAST_GROWTH_DIVISOR 4
#define BACKOFF_STEP 8
#define MOST_BACKOFF 512
/* Copying a byte costs about as much as clearing this many. */
#define CLEARED_PER_COPIED 8
#define NURSERIES_PER_CEILING 16
/* A pause costs more than a leaf's collection, so it waits for this many nurseries a worker. */
#define NURSERIES_PER_PAUSE 16

static struct {
  _Alignas(CACHE_LINE) size_t nursery_bytes;
  _Atomic size_t world_due_at;
  _Atomic size_t world_due_at_movable;
  _Atomic size_t live_per_worker; /* at the last collection of the world */
  _Atomic uint64_t fruitful_worlds;
  atomic_bool world_is_building; /* its last collection copied much and freed little */
} sizing;

/* A worker that is building something that lasts would find every new leaf all alive. It backs off
 * until it, or a collection of the world, finds garbage. */
static __thread struct {
  size_t factor, least_bytes;
  uint64_t fruitful_worlds;
} backoff;

/* Collecting a heap that is far larger than the cache only saves fresh pages, and those cost less
 * than copying. Once that has not paid, such heaps wait until the world finds garbage. */
static __thread struct {
  bool holds;
  uint64_t fruitful_worlds;
} ceiling;

/* Near the limit, every worker's garbage together should still fit. */
static size_t share_of_limit(size_t workers) {
  return heap_limit() / 4 / hhrt.worker_count * workers;
}

void start_sizing(void) {
  size_t cache = hhrt.cache_bytes ? hhrt.cache_bytes : MIB;
  sizing.nursery_bytes = min_size(min_size(max_size(cache, 512 * KIB), 4 * MIB), share_of_limit(1));
  schedule_world((struct harvest){0});
}

size_t nursery_bytes(void) {
  return sizing.nursery_bytes;
}

/* How much may be added to the survivors before the next collection. */
static size_t allowance(struct survivors survivors, size_t least, size_t workers) {
  size_t most = max_size(MOST_GROWTH * survivors.bytes,
                         MOST_BORROWED * load_relaxed(&sizing.live_per_worker));
  size_t growth = policy_on(HH_ADAPTIVE_SIZING)
                      ? min_size(ALLOCATION_PER_COST * survivors.cost, most)
                      : MOST_GROWTH * survivors.bytes;
  growth = max_size(max_size(growth, least), survivors.bytes / LEAST_GROWTH_DIVISOR);
  return min_size(growth, max_size(share_of_limit(workers), survivors.bytes / 2));
}

enum yield judge_yield(size_t gained_bytes, size_t freed_bytes, struct survivors survivors) {
  if (!policy_on(HH_ADAPTIVE_SIZING))
    return YIELD_GARBAGE;
  if (min_size(excess(gained_bytes, freed_bytes), survivors.cost) > gained_bytes / 4)
    return YIELD_LIVE_OBJECTS;
  if (freed_bytes >= gained_bytes / 4)
    return YIELD_GARBAGE;
  return survivors.cost < survivors.bytes / 32 ? YIELD_LIVE_ARRAYS : YIELD_LIVE_OBJECTS;
}

size_t expected_cost(size_t cost, enum yield yield) {
  static const size_t factors[] = {
      [YIELD_GARBAGE] = 1, [YIELD_LIVE_ARRAYS] = 4, [YIELD_LIVE_OBJECTS] = 32};
  return cost * factors[yield];
}

static bool is_backing_off(void) {
  return backoff.factor && backoff.fruitful_worlds == load_relaxed(&sizing.fruitful_worlds);
}

static bool is_over_ceiling(size_t bytes) {
  return ceiling.holds && bytes >= NURSERIES_PER_CEILING * sizing.nursery_bytes &&
         ceiling.fruitful_worlds == load_relaxed(&sizing.fruitful_worlds);
}

bool leaf_is_due(size_t bytes, struct survivors survivors) {
  size_t grown = excess(bytes + requested_bytes, survivors.bytes);
  if (!bytes || grown < sizing.nursery_bytes)
    return false;
  bool may_wait_for_world = policy_on(HH_SUBTREE_COLLECTION);
  if (may_wait_for_world && is_backing_off() &&
      (grown < backoff.least_bytes || load_relaxed(&sizing.world_is_building)))
    return false;
  if (may_wait_for_world && is_over_ceiling(bytes))
    return false;
  return grown >= allowance(survivors, sizing.nursery_bytes, 1);
}

void schedule_subtrees(struct harvest harvest) {
  size_t cost = harvest.survivors.cost;
  if (cost >= NURSERIES_PER_CEILING / 2 * sizing.nursery_bytes &&
      harvest.freed_bytes < CLEARED_PER_COPIED * cost && policy_on(HH_ADAPTIVE_SIZING)) {
    ceiling.holds = true;
    ceiling.fruitful_worlds = load_relaxed(&sizing.fruitful_worlds);
  }
}

void schedule_leaves(struct harvest harvest) {
  schedule_subtrees(harvest);
  if (harvest.yield == YIELD_GARBAGE) {
    backoff.factor = 0;
    return;
  }
  backoff.factor = is_backing_off() ? min_size(BACKOFF_STEP * backoff.factor, MOST_BACKOFF) : 1;
  backoff.least_bytes = backoff.factor * ALLOCATION_PER_COST * harvest.survivors.cost;
  backoff.fruitful_worlds = load_relaxed(&sizing.fruitful_worlds);
}

bool subtree_is_due(const struct hh_heap *heap) {
  size_t least = NURSERIES_PER_PAUSE * sizing.nursery_bytes;
  size_t promoted_bytes = load_relaxed(&heap->promoted_bytes);
  return promoted_bytes >= allowance(heap->survivors, least, 1) &&
         promoted_bytes >= allowance(heap->subtree, least, 1) &&
         !is_over_ceiling(heap_bytes(heap)) && !load_relaxed(&sizing.world_is_building);
}

bool world_is_due(size_t published_bytes) {
  return used_bytes() + requested_bytes >= load_relaxed(&sizing.world_due_at) ||
         excess(movable_bytes(), 2 * published_bytes) >= load_relaxed(&sizing.world_due_at_movable);
}

void schedule_world(struct harvest harvest) {
  struct survivors survivors = {harvest.survivors.bytes,
                                expected_cost(harvest.survivors.cost, harvest.yield)};
  store_relaxed(&sizing.fruitful_worlds,
                load_relaxed(&sizing.fruitful_worlds) + (harvest.yield == YIELD_GARBAGE));
  size_t workers = hhrt.worker_count;
  /* Keeping arrays is mostly a walk of their chunks by one worker, which the others wait for. */
  if (harvest.yield == YIELD_LIVE_ARRAYS && workers > 1)
    survivors.cost *= 2;
  store_relaxed(&sizing.world_is_building, harvest.yield == YIELD_LIVE_OBJECTS);
  store_relaxed(&sizing.live_per_worker, survivors.bytes / workers);
  size_t least = workers * sizing.nursery_bytes;
  /* Should the program turn from arrays to small objects, their fate is seen while they are few. */
  store_relaxed(&sizing.world_due_at_movable,
                harvest.yield == YIELD_LIVE_ARRAYS
                    ? movable_bytes() + survivors.cost + NURSERIES_PER_PAUSE * least
                    : SIZE_MAX);
  if (workers > 1 || workers_collect_alone) /* otherwise the world is a leaf */
    least *= NURSERIES_PER_PAUSE;
  if (workers > 1)
    least = max_size(least, survivors.bytes / 2);
  store_relaxed(&sizing.world_due_at, survivors.bytes + allowance(survivors, least, workers));
}

void postpone_world(void) {
  size_t used = used_bytes() + requested_bytes;
  size_t least = (size_t)NURSERIES_PER_PAUSE * hhrt.worker_count * sizing.nursery_bytes;
  store_relaxed(&sizing.world_due_at_movable, SIZE_MAX);
  store_relaxed(&sizing.world_is_building, false);
  store_relaxed(&sizing.world_due_at, used + max_size(used / 2, least));
}
