/* The part of the manager's interface that all our collected systems share. */
#include "../chunks/arena.h"
#include "../chunks/segments.h"
#include "../chunks/space.h"
#include "../chunks/usage.h"
#include "checks.h"
#include "sizing.h"
#include "system.h"

hh_status manager_start(void) {
  hh_status status = reserve_space();
  if (status != HH_OK)
    return status;
  if (!start_segments() || !start_arenas() || !start_usage()) {
    manager_stop();
    return runtime_refuse(HH_OUT_OF_MEMORY, "out of memory for the heap's bookkeeping");
  }
  root_heap = new_heap(NULL);
  start_sizing();
  start_system();
  return HH_OK;
}

void manager_stop(void) {
  if (root_heap)
    delete_heap(root_heap);
  root_heap = NULL;
  delete_spare_heaps();
  stop_usage();
  stop_arenas();
  stop_segments();
  unreserve_space();
}

void manager_start_worker(struct worker *worker) {
  worker->local->page_labels = (const uintptr_t *)labels_by_page;
  worker->local->card_flags = marks_by_address;
  start_system_worker();
}

void manager_stop_worker(struct worker *worker) {
  (void)worker;
  stop_system_worker();
  delete_spare_heaps();
}

void manager_collect(struct task *task) {
  note_new_object(NULL);
  while (collect_everything(task, COLLECT_THOROUGHLY) == PAUSE_OVERTAKEN)
    ;
  release_free_segments();
}

void manager_complete_stats(hh_stats *stats) {
  stats->heap_bytes = exact_used_bytes();
  stats->peak_heap_bytes = peak_bytes();
  stats->peak_live_bytes = peak_live_bytes();
}

void manager_reset_stats(void) {
  reset_peak();
  reset_peak_live_bytes();
}
