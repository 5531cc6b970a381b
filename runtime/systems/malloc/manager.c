/* The manager of jemalloc and mimalloc. The program frees its own objects, so little is left. */
#include "../../scheduler/clearing.h"
#include "../../scheduler/jobs.h"
#include "../../scheduler/worker.h"
#include "allocator.h"
#include "notes.h"

/* Without helpers the library's own way is better, because it knows which pages are still zero. */
uint64_t *hh_allocate_large_zeroed(size_t words) {
  if (!may_recruit())
    return allocator_zeroed(words * 8);
  uint64_t *start = hh_foreign_allocate(words, HH_SOME_REFS);
  if (start)
    clear_memory(start, words * 8);
  return start;
}

hh_status manager_start(void) {
  if (hhrt.options.max_heap_bytes)
    return runtime_refuse(HH_BAD_OPTION, "--max-heap: %s has no heap limit", hh_foreign_library());
  forget_caveats();
  allocator_tune();
  return HH_OK;
}

void manager_stop(void) {}
void manager_start_worker(struct worker *worker) {
  allocator_tune_worker(worker->index, worker->numa_node);
}
void manager_stop_worker(struct worker *worker) {
  (void)worker;
}
void manager_collect(struct task *task) {
  (void)task;
}
void manager_reset_stats(void) {}

/* Counting bytes would slow the fast paths, so the memory of these systems is their RSS. */
void manager_complete_stats(hh_stats *stats) {
  stats->heap_splits = stats->promotions = stats->promoted_bytes = HH_NOT_MEASURED;
  stats->collections = stats->shared_collections = stats->collection_assists = HH_NOT_MEASURED;
  stats->full_collections = stats->peak_live_bytes = HH_NOT_MEASURED;
  stats->copied_bytes = stats->gc_ns = HH_NOT_MEASURED;
  stats->allocated_bytes = stats->peak_heap_bytes = HH_NOT_MEASURED;
  stats->heap_bytes = ledger_live_bytes ? ledger_live_bytes() : HH_NOT_MEASURED;
}
