#include "flat.h"

#include "../../base/builds.h"
#include "../../heaps/allocation.h"
#include "../../heaps/sizing.h"
#include "../../heaps/system.h"

/* A worker changes its entry only while a task of its own runs, so never during a pause. The tasks
 * on one worker share the leaf. */
static struct hh_heap *worker_leaves[HH_MAX_WORKERS];

void manager_create_task(struct task *task) {
  (void)task;
  if (!worker_leaves[this_worker->index])
    worker_leaves[this_worker->index] = new_heap(root_heap);
}

void manager_resume_task(struct task *task) {
  task->leaf = worker_leaves[this_worker->index];
  if (!HAS_PRIVATE_HEAPS)
    store_release(&task->leaf->merged_into, root_heap);
  load_allocator(task->leaf);
}

void manager_suspend_task(struct task *task) {
  (void)task;
  park_allocator();
}

void manager_join(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void delete_worker_leaf(void) {
  struct hh_heap **leaf = &worker_leaves[this_worker->index];
  if (*leaf)
    delete_heap(*leaf);
  *leaf = NULL;
}

static void add_all_heaps(struct zone *zone) {
  add_to_zone(zone, root_heap);
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (worker_leaves[i])
      add_to_zone(zone, worker_leaves[i]);
}

enum pause_outcome collect_world(struct task *task, enum collection_kind kind, bool urgent) {
  return collect_shared(
      task, &(struct shared_collection){root_heap, hhrt.root_task, kind, urgent, add_all_heaps});
}

void collect_world_if_due(struct task *task) {
  if (world_is_due())
    collect_world(task, COLLECT_FULL, false);
  if (AS_PUBLISHED || !replace_merged_leaf(task))
    return;
  worker_leaves[this_worker->index] = task->leaf;
  manager_resume_task(task);
  if (shared_heap_is_due(root_heap))
    collect_world(task, COLLECT_YOUNG, false);
}

enum pause_outcome collect_everything(struct task *task, enum collection_kind kind) {
  return collect_world(task, kind, true);
}
