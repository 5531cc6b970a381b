/* One rule serves hh, seq, stw and dlg. Young data is collected when it fills a nursery for each
 * worker that shares it. Everything is collected when the heaps together reach 1.8 times the live
 * data that the last full collection found, plus three nurseries a worker.
 *
 * The paper's family has no nursery. It collects a heap at a fixed multiple of its survivors. */
#include "sizing.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/space.h"
#include "../chunks/usage.h"
#include "../scheduler/worker.h"
#include "allocation.h"

/* About a core's share of the caches of a server. */
#define NURSERY_BYTES (2 * MIB)
/* Scanning a root costs a small part of what allocating this much does. A program may assign to any
 * of its roots at any time, so a collection cannot skip the old ones. */
#define NURSERY_BYTES_PER_ROOT 128
/* With the side tables and some fragmentation, the process then stays within twice the live data.
 */
#define GROWTH_PERCENT 80
#define SPARE_NURSERIES 3
/* Where most young data survives, copying it costs more than marking the rest later. One collection
 * in this many still traces, to see whether that has changed. */
#define TRACED_ONE_IN 16

#define PUBLISHED_GROWTH_FACTOR 4

static struct {
  _Alignas(CACHE_LINE) size_t nursery_bytes, largest_nursery_bytes;
  _Atomic size_t world_due_at, peak_live_bytes;
} sizing;

void start_sizing(void) {
  /* Under a limit, the nurseries together take a small part of it. */
  sizing.largest_nursery_bytes = max_size(heap_limit() / 16 / hhrt.worker_count, 4 * PAGE_BYTES);
  sizing.nursery_bytes = min_size(NURSERY_BYTES, sizing.largest_nursery_bytes);
  reset_peak_live_bytes();
  schedule_world(0, 0);
}

size_t nursery_bytes(void) {
  return sizing.nursery_bytes;
}

size_t largest_chunk_pages(void) {
  return CHECKING ? 1 : divide_up(min_size(sizing.nursery_bytes / 16, 128 * KIB), PAGE_BYTES);
}

size_t young_budget(size_t live_bytes, size_t workers, size_t roots) {
  size_t for_roots =
      min_size(NURSERY_BYTES_PER_ROOT * roots, workers * sizing.largest_nursery_bytes);
  size_t nurseries = max_size(workers * sizing.nursery_bytes, for_roots);
  return AS_PUBLISHED ? max_size(nurseries, PUBLISHED_GROWTH_FACTOR * live_bytes) : nurseries;
}

size_t full_threshold(size_t live_bytes, size_t workers, size_t roots) {
  size_t young = young_budget(live_bytes, workers, roots);
  if (AS_PUBLISHED)
    return young;
  return live_bytes + live_bytes / 100 * GROWTH_PERCENT + SPARE_NURSERIES * young;
}

/* Compacting costs another pass over the live data, so it waits until the waste takes a good part
 * of the room that the heaps have to grow in. */
size_t tolerated_waste(size_t live_bytes, size_t workers) {
  size_t side_tables = with_side_tables(heap_limit()) - heap_limit();
  size_t ceiling = min_size(full_threshold(live_bytes, workers, 0), heap_limit() - side_tables);
  return excess(ceiling, live_bytes) / 4;
}

uint32_t untraced_collections_after(size_t young_bytes, size_t traced_bytes) {
  /* A collection that came early, by order or by chance, is no sample of a full nursery. */
  bool most_survived = 2 * traced_bytes > max_size(young_bytes, CHECKING ? 0 : nursery_bytes());
  return most_survived && policy_on(HH_ADAPTIVE_SIZING) ? TRACED_ONE_IN - 1 : 0;
}

bool leaf_is_due(const struct hh_heap *heap, size_t young_bytes, hh_ref *const *roots_begin) {
  size_t roots = (size_t)(hh_local.roots - roots_begin);
  return young_bytes && !is_merged(heap) &&
         young_bytes + requested_bytes >= young_budget(heap->live_bytes, 1, roots);
}

bool world_is_due(void) {
  return used_bytes() + requested_bytes >= load_relaxed(&sizing.world_due_at);
}

void schedule_world(size_t live_bytes, size_t roots) {
  size_t peak = max_size(peak_live_bytes(), live_bytes);
  store_relaxed(&sizing.peak_live_bytes, peak);
  /* The object to come would otherwise make the world due again at once. */
  live_bytes += requested_bytes;
  size_t due_at = full_threshold(live_bytes, hhrt.worker_count, roots);
  /* The live data can only reach a new peak once the heaps have. */
  if (hhrt.options.measure_live)
    due_at =
        max_size(peak, exact_used_bytes()) + peak / 20 + hhrt.worker_count * nursery_bytes() / 4;
  store_relaxed(&sizing.world_due_at, due_at);
}

size_t peak_live_bytes(void) {
  return load_relaxed(&sizing.peak_live_bytes);
}

void reset_peak_live_bytes(void) {
  store_relaxed(&sizing.peak_live_bytes, 0);
}
