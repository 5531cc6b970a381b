/* One rule serves hh, seq, stw and dlg.
 *
 * The world is collected in full when the heaps reach 1.8 times the live data that recent full
 * collections found, plus a few megabytes a worker. Below that ceiling, data is collected once it
 * is 16 times what collecting it would trace, so that tracing is a small part of the work. Young
 * data is collected sooner if the room that is left would only just hold a copy of it (Appel,
 * 1989). But if more than half of it is likely to survive, copying would gain too little, and it
 * waits for the full collection, which marks it in place.
 *
 * The paper's family has no young data. It collects a heap at a fixed multiple of its survivors. */
#include "sizing.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/space.h"
#include "../chunks/usage.h"
#include "../scheduler/idle.h"
#include "allocation.h"

/* With the side tables and some fragmentation, the process stays within twice the live data. */
#define GROWTH_PERCENT 80
#define SPARE_BYTES_PER_WORKER (6 * MIB)
/* About the size of a core's own cache. */
#define NURSERY_BYTES MIB
#define YOUNG_PER_TRACED 16
/* Scanning a root costs about as much as copying this much. A program may assign to any of its
 * roots at any time, so a collection cannot skip the old ones. */
#define BYTES_PER_ROOT 8

/* The ceiling follows live data that has shrunk by this part of it at each full collection. Memory
 * that the process has needed lately is better used than given back. */
#define SHRINK_DIVISOR 32

#define PUBLISHED_GROWTH_FACTOR 4

static struct {
  _Alignas(CACHE_LINE) size_t nursery_bytes, spare_bytes;
  /* These change only while the world is paused. */
  _Atomic size_t world_due_at;
  size_t recent_live_bytes, peak_live_bytes;
  struct survival world;
} sizing;

__thread struct survival leaf_survival;

void start_sizing(void) {
  /* Under a limit, the workers' small allowances together take a small part of it. */
  size_t share = max_size(heap_limit() / 16 / hhrt.worker_count, 4 * PAGE_BYTES);
  sizing.nursery_bytes = min_size(NURSERY_BYTES, share);
  sizing.spare_bytes = min_size(SPARE_BYTES_PER_WORKER, 4 * share);
  sizing.world.epoch = sizing.recent_live_bytes = 0;
  reset_peak_live_bytes();
  schedule_world(0, 0, 0, 0);
}

size_t nursery_bytes(void) {
  return sizing.nursery_bytes;
}

size_t largest_chunk_pages(void) {
  return CHECKING ? 1 : divide_up(min_size(sizing.nursery_bytes / 8, 128 * KIB), PAGE_BYTES);
}

static size_t bytes_for_roots(size_t roots) {
  return YOUNG_PER_TRACED * BYTES_PER_ROOT * roots;
}

size_t full_threshold(size_t live_bytes, size_t workers, size_t roots) {
  size_t spare = workers * sizing.spare_bytes + bytes_for_roots(roots);
  if (AS_PUBLISHED)
    return max_size(spare, PUBLISHED_GROWTH_FACTOR * live_bytes);
  return live_bytes + live_bytes / 100 * GROWTH_PERCENT + spare;
}

/* The most that the heaps can hold under the limit, which counts their side tables too. */
static size_t heap_capacity(void) {
  return heap_limit() - (with_side_tables(heap_limit()) - heap_limit());
}

/* Compacting costs another pass over the live data, so it waits until the waste takes a good part
 * of the room that the heaps have to grow in. */
size_t tolerated_waste(size_t live_bytes, size_t workers) {
  size_t ceiling = full_threshold(max_size(live_bytes, sizing.recent_live_bytes), workers, 0);
  return excess(min_size(ceiling, heap_capacity()), live_bytes) / 3;
}

/* For young data that `sharers` workers have made. `rivals` more such may be collected at once. */
static bool young_is_due(const struct hh_heap *heap, size_t young_bytes, struct survival last,
                         size_t sharers, size_t rivals, size_t roots) {
  if (last.epoch != sizing.world.epoch) {
    last.young_bytes = sizing.world.young_bytes / hhrt.worker_count * sharers;
    last.traced_bytes = sizing.world.traced_bytes / hhrt.worker_count * sharers;
  }
  if (!policy_on(HH_ADAPTIVE_SIZING))
    last.traced_bytes = 0;
  size_t used = used_bytes() + requested_bytes;
  size_t due_at = load_relaxed(&sizing.world_due_at);
  /* The world could not be paused, so each part follows the world's rule for itself. */
  if (used >= due_at && heap_bytes(heap) >= full_threshold(heap->live_bytes, sharers, roots))
    return true;
  if (2 * last.traced_bytes > last.young_bytes ||
      2 * (last.traced_bytes + BYTES_PER_ROOT * roots) > young_bytes)
    return false;
  size_t room = excess(min_size(due_at, heap_capacity()), used);
  return young_bytes >= YOUNG_PER_TRACED * last.traced_bytes + bytes_for_roots(roots) ||
         young_bytes * (1 + rivals) >= room;
}

bool leaf_is_due(const struct hh_heap *heap, size_t young_bytes, hh_ref *const *roots_begin) {
  size_t roots = (size_t)(hh_local.roots - roots_begin);
  if (!young_bytes || young_bytes + requested_bytes < sizing.nursery_bytes || is_merged(heap))
    return false;
  young_bytes += requested_bytes;
  if (AS_PUBLISHED)
    return young_bytes >= full_threshold(heap->live_bytes, 1, roots);
  size_t others = excess(hhrt.worker_count - 1, idle_workers());
  return young_is_due(heap, young_bytes, leaf_survival, 1, others, roots);
}

/* A pause costs more than a leaf's collection, so it waits for more data. */
bool shared_heap_is_due(const struct hh_heap *heap) {
  size_t young_bytes = load_relaxed(&heap->merged_young_bytes), workers = hhrt.worker_count;
  return !AS_PUBLISHED && young_bytes >= workers * sizing.spare_bytes / 3 &&
         young_is_due(heap, young_bytes, heap->survival, workers, 0, heap->root_count);
}

bool world_is_due(void) {
  return used_bytes() + requested_bytes >= load_relaxed(&sizing.world_due_at);
}

bool old_data_is_due(const struct hh_heap *heap, size_t bytes, size_t weight) {
  size_t grown = excess(bytes, heap->live_bytes);
  return policy_on(HH_ADAPTIVE_SIZING) && grown >= heap->live_bytes / 2 + sizing.nursery_bytes &&
         grown >= YOUNG_PER_TRACED * weight + bytes_for_roots(heap->root_count);
}

void note_survival(struct survival *survival, size_t young_bytes, size_t traced_bytes) {
  *survival = (struct survival){young_bytes, traced_bytes, sizing.world.epoch};
}

void schedule_world(size_t live_bytes, size_t roots, size_t young_bytes, size_t traced_bytes) {
  size_t peak = sizing.peak_live_bytes;
  sizing.world = (struct survival){young_bytes, traced_bytes, sizing.world.epoch + 1};
  if (!AS_PUBLISHED)
    live_bytes =
        max_size(live_bytes, sizing.recent_live_bytes - sizing.recent_live_bytes / SHRINK_DIVISOR);
  sizing.recent_live_bytes = live_bytes;
  size_t due_at = full_threshold(live_bytes, hhrt.worker_count, roots);
  /* The live data can only reach a new peak once the heaps have. */
  if (hhrt.options.measure_live)
    due_at = max_size(peak, exact_used_bytes()) + requested_bytes + peak / 20 +
             hhrt.worker_count * min_size(nursery_bytes(), peak + 16 * PAGE_BYTES);
  store_relaxed(&sizing.world_due_at, due_at);
}

void note_live_bytes(size_t live_bytes) {
  sizing.peak_live_bytes = max_size(sizing.peak_live_bytes, live_bytes);
}

size_t peak_live_bytes(void) {
  return sizing.peak_live_bytes;
}

void reset_peak_live_bytes(void) {
  sizing.peak_live_bytes = 0;
}
