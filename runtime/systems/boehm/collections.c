/* When the Boehm collector runs, and what each collection cost.
 *
 * Its own rule collects after allocating two thirds of what it scans and a twelfth of the rest,
 * which is far more often than our collectors would. Here the heap grows between collections by
 * ALLOCATION_PER_COST bytes for each byte that may have to be scanned, but by at least LEAST_GROWTH
 * and at most MOST_GROWTH times the survivors. That is never less than our collectors allow
 * themselves, so the rule favours Boehm's time over its memory. */
#include "../../base/sizes.h"
#include "../../scheduler/span.h"
#include "boehm.h"

#define ALLOCATION_PER_COST 32
#define MOST_GROWTH 7
#define LEAST_GROWTH 3
#define FLOOR_BYTES (64 * MIB)
#define FLOOR_BYTES_PER_WORKER (32 * MIB)

static _Atomic size_t scanned_bytes; /* ever allocated */

/* Guarded by the collector's lock, which it holds when it calls back. */
static uint64_t start_ns, stop_ns, restart_ns;
static size_t peak_bytes;
static bool was_idle[HH_MAX_WORKERS]; /* when the world was last stopped */

/* In blocks that hold any object: fragmentation included, as for our collectors. */
static size_t occupied_bytes(void) {
  struct GC_prof_stats_s stats = collector_stats();
  return stats.heapsize_full - stats.free_bytes_full;
}

static size_t sample_heap(void) {
  size_t bytes = occupied_bytes();
  peak_bytes = max_size(peak_bytes, bytes);
  if (this_worker)
    emit_event(HH_EVENT_HEAP_SIZE, monotonic_ns(), bytes);
  return bytes;
}

/* The other workers are stopped by a signal and cannot report for themselves. */
static void report_stopped_workers(void) {
  count_up(COUNT_GC_NS, (restart_ns - stop_ns) * (hhrt.worker_count - 1));
  for (uint32_t i = 0; i < hhrt.worker_count && observing(HH_EVENT_GC_ASSIST); i++)
    if (i != this_worker->index)
      hhrt.options.observer(&(hh_event){HH_EVENT_GC_ASSIST, i, stop_ns, restart_ns, was_idle[i]},
                            hhrt.options.observer_context);
}

void collections_note_scanned(size_t bytes) {
  atomic_fetch_add_explicit(&scanned_bytes, bytes, memory_order_relaxed);
}

#if GC_VERSION_MAJOR >= 8
static void allow_growth(size_t bytes) {
  GC_set_min_bytes_allocd(bytes);
}

static void install_growth_rule(void) {}

void collections_force(void) {
  GC_gcollect();
}
#else
/* Version 7 has no such setting, but it lets us veto a collection, and then grows the heap. */
static size_t allowed_bytes;

static void allow_growth(size_t bytes) {
  allowed_bytes = bytes;
}

static int is_too_early(void) {
  return collector_stats().bytes_allocd_since_gc < allowed_bytes;
}

static void install_growth_rule(void) {
  GC_set_stop_func(is_too_early);
}

static int never(void) {
  return false;
}

void collections_force(void) {
  GC_try_to_collect(never);
}
#endif

static void schedule_collection(size_t survivors) {
  size_t growth =
      min_size(ALLOCATION_PER_COST * load_relaxed(&scanned_bytes), MOST_GROWTH * survivors);
  size_t floor = max_size(FLOOR_BYTES, FLOOR_BYTES_PER_WORKER * hhrt.worker_count);
  allow_growth(max_size(max_size(growth, LEAST_GROWTH * survivors), floor));
}

static void end_collection(void) {
  schedule_collection(sample_heap());
  if (!this_worker)
    return;
  count_up(COUNT_COLLECTIONS, 1);
  count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
  add_exclusive_time(restart_ns - stop_ns);
  emit_event(HH_EVENT_COLLECTION, start_ns, 0);
  report_stopped_workers();
}

static void on_collection_event(GC_EventType event) {
  if (event == GC_EVENT_START) {
    sample_heap();
    start_ns = monotonic_ns();
  } else if (event == GC_EVENT_POST_STOP_WORLD) {
    stop_ns = monotonic_ns();
    for (uint32_t i = 0; i < hhrt.worker_count; i++)
      was_idle[i] = !hhrt.workers[i].running;
  } else if (event == GC_EVENT_PRE_START_WORLD) {
    restart_ns = monotonic_ns();
  } else if (event == GC_EVENT_END) {
    end_collection();
  }
}

static void on_heap_resize(GC_word bytes) {
  (void)bytes;
  pages_apply_limit();
  sample_heap();
}

void collections_install(void) {
  GC_set_on_collection_event(on_collection_event);
  GC_set_on_heap_resize(on_heap_resize);
  install_growth_rule();
  schedule_collection(0);
}

static void *read_heap_sizes(void *argument) {
  hh_stats *stats = argument;
  stats->heap_bytes = occupied_bytes();
  stats->peak_heap_bytes = max_size(peak_bytes, stats->heap_bytes);
  return NULL;
}

void manager_complete_stats(hh_stats *stats) {
  stats->heap_splits = stats->promotions = stats->promoted_bytes = HH_NOT_MEASURED;
  stats->allocated_bytes = stats->peak_live_bytes = HH_NOT_MEASURED;
  stats->shared_collections = stats->collection_assists = stats->copied_bytes = HH_NOT_MEASURED;
  stats->full_collections = stats->collections;
  GC_call_with_alloc_lock(read_heap_sizes, stats);
}

static void *reset_peak(void *unused) {
  peak_bytes = occupied_bytes();
  return unused;
}

void manager_reset_stats(void) {
  GC_call_with_alloc_lock(reset_peak, NULL);
}
