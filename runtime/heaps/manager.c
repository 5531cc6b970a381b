/* The part of the manager's interface that all our collected systems share. */
#include "../checking/checking.h"
#include "../chunks/arena.h"
#include "../chunks/segments.h"
#include "../chunks/space.h"
#include "../chunks/usage.h"
#include "../promotion/promoter.h"
#include "allocation.h"
#include "collection.h"
#include "policy.h"
#include "sizing.h"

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
  reset_patience();
  start_promotion();
  return HH_OK;
}

void manager_stop(void) {
  if (root_heap)
    delete_heap(root_heap);
  root_heap = NULL;
  drop_spare_heaps();
  stop_usage();
  stop_arenas();
  stop_segments();
  unreserve_space();
}

void manager_start_worker(struct worker *worker) {
  worker->local->mutable_flags = mutable_header_flags();
}

void manager_stop_worker(struct worker *worker) {
  (void)worker;
  stop_promoter();
  delete_worker_heap();
  drop_spare_heaps();
}

void manager_resume_task(struct task *task) {
  load_allocator(task->leaf);
}

void manager_suspend_task(struct task *task) {
  (void)task;
  park_allocator();
  close_promotion_buffers(0);
}

void manager_collect(struct task *task) {
  while (collect_everything(task) == PAUSE_OVERTAKEN)
    ;
  release_free_segments();
}

void manager_complete_stats(hh_stats *stats) {
  stats->heap_bytes = exact_used_bytes();
  stats->peak_heap_bytes = peak_bytes();
}

void manager_reset_stats(void) {
  reset_peak();
}
