/* A thief tries in turn a worker that shares its last-level cache, one on its NUMA node and one
 * anywhere, each at random. So work that is near is usually found first, and its data need not
 * travel. Every third try is uniform, which keeps the usual bound on work stealing within a
 * constant factor. */
#include "victims.h"

#include <stdlib.h>

/* The workers' indices, sorted by NUMA node and then by cache. */
static uint32_t by_place[HH_MAX_WORKERS];

/* A worker that is not pinned may be anywhere. */
static bool places_are_known(void) {
  return SIMULATED || (hhrt.options.pinning == HH_PIN_YES && !is_oversubscribed());
}

static uint64_t node_key(const struct worker *worker) {
  return places_are_known() ? (uint64_t)worker->numa_node << 32 : 0;
}

static uint64_t cache_key(const struct worker *worker) {
  return places_are_known() ? node_key(worker) | worker->cache_group : 0;
}

static int compare_places(const void *left, const void *right) {
  uint32_t i = *(const uint32_t *)left, j = *(const uint32_t *)right;
  uint64_t a = cache_key(&hhrt.workers[i]), b = cache_key(&hhrt.workers[j]);
  return a != b ? (a > b) - (a < b) : (i > j) - (i < j);
}

struct worker *worker_at(uint32_t position) {
  return &hhrt.workers[by_place[position]];
}

static struct neighbours stretch_from(uint32_t first, uint64_t (*key)(const struct worker *)) {
  uint32_t end = first + 1;
  while (end < hhrt.worker_count && key(worker_at(end)) == key(worker_at(first)))
    end++;
  return (struct neighbours){first, end - first};
}

void find_neighbours(void) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    by_place[i] = i;
  qsort(by_place, hhrt.worker_count, sizeof *by_place, compare_places);
  struct neighbours cache = {0}, node = {0};
  for (uint32_t position = 0; position < hhrt.worker_count; position++) {
    if (position == cache.first + cache.count)
      cache = stretch_from(position, cache_key);
    if (position == node.first + node.count)
      node = stretch_from(position, node_key);
    worker_at(position)->same_cache = cache;
    worker_at(position)->same_node = node;
  }
}

/* The group holds the caller and at least one other. */
static struct worker *another_among(struct neighbours group) {
  struct worker *worker = worker_at(group.first + random_below(group.count - 1));
  return worker == this_worker ? worker_at(group.first + group.count - 1) : worker;
}

struct worker *choose_victim(struct offer *awaited, uint32_t tries) {
  struct worker *self = this_worker, *waker = load_relaxed(&self->woken_by);
  if (waker) {
    store_relaxed(&self->woken_by, NULL);
    return waker;
  }
  /* Every other try is at the awaited thief: its forks are part of what this worker waits for. */
  struct worker *thief = awaited && tries % 2 == 0 ? load_relaxed(&awaited->thief) : NULL;
  if (thief)
    return thief;
  if (tries % 3 == 0 && self->same_cache.count > 1)
    return another_among(self->same_cache);
  if (tries % 3 != 2 && self->same_node.count > 1)
    return another_among(self->same_node);
  return another_among((struct neighbours){0, hhrt.worker_count});
}
