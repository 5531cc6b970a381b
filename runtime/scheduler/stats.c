#include "stats.h"

#include "span.h"
#include "worker.h"

#include <inttypes.h>
#include <stdio.h>

void emit_event(hh_event_kind kind, uint64_t start_ns, uint64_t amount) {
  if (!observing(kind))
    return;
  hh_event event = {kind, this_worker->index, start_ns, monotonic_ns(), amount};
  hhrt.options.observer(&event, hhrt.options.observer_context);
}

static uint64_t total(uint32_t worker, enum counter counter) {
  uint64_t sum = 0;
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (worker == HH_ALL_WORKERS || worker == i)
      sum += load_relaxed(&hhrt.workers[i].counters[counter]) -
             hhrt.workers[i].counters_at_reset[counter];
  return sum;
}

/* Brings the calling worker's count of allocated bytes up to date. */
static void settle_allocation(void) {
  if (this_worker && load_relaxed(&this_worker->running)) {
    manager_suspend_task(this_worker->task);
    manager_resume_task(this_worker->task);
  }
}

hh_stats hh_read_stats(uint32_t worker) {
  settle_allocation();
  hh_stats stats = {
      .steals = total(worker, COUNT_STEALS),
      .heap_splits = total(worker, COUNT_HEAP_SPLITS),
      .allocated_bytes = total(worker, COUNT_ALLOCATED_BYTES),
      .collections = total(worker, COUNT_COLLECTIONS),
      .full_collections = total(worker, COUNT_FULL_COLLECTIONS),
      .shared_collections = total(worker, COUNT_SHARED_COLLECTIONS),
      .collection_assists = total(worker, COUNT_COLLECTION_ASSISTS),
      .copied_bytes = total(worker, COUNT_COPIED_BYTES),
      .gc_ns = total(worker, COUNT_GC_NS),
      .promotions = total(worker, COUNT_PROMOTIONS),
      .promoted_bytes = total(worker, COUNT_PROMOTED_BYTES),
  };
  complete_span_stats(&stats);
  if (hhrt.worker_count)
    manager_complete_stats(&stats);
  return stats;
}

void hh_reset_stats(void) {
  require_no_forks("hh_reset_stats");
  settle_allocation();
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    for (size_t counter = 0; counter < COUNTER_KINDS; counter++)
      hhrt.workers[i].counters_at_reset[counter] = load_relaxed(&hhrt.workers[i].counters[counter]);
  manager_reset_stats();
  reset_span();
}

static void print_count(const char *name, uint64_t value) {
  if (value != HH_NOT_MEASURED)
    fprintf(stderr, "hiheap: %-18s %" PRIu64 "\n", name, value);
}

void print_stats(void) {
  hh_stats stats = hh_read_stats(HH_ALL_WORKERS);
  print_count("workers", hhrt.worker_count);
  print_count("steals", stats.steals);
  print_count("heap splits", stats.heap_splits);
  print_count("allocated bytes", stats.allocated_bytes);
  print_count("peak heap bytes", stats.peak_heap_bytes);
  print_count("collections", stats.collections);
  print_count("full collections", stats.full_collections);
  print_count("shared collections", stats.shared_collections);
  print_count("copied bytes", stats.copied_bytes);
  print_count("collection ns", stats.gc_ns);
  print_count("promotions", stats.promotions);
  print_count("promoted bytes", stats.promoted_bytes);
}
