#include "flat.h"

#include "../heaps/collection.h"
#include "../heaps/policy.h"
#include "../heaps/sizing.h"

/* Made with the worker's first task, so that no pause is reading the table then. */
static struct hh_heap *worker_heaps[HH_MAX_WORKERS];

void manager_create_task(struct task *task) {
  struct hh_heap **heap = &worker_heaps[this_worker->index];
  if (!*heap)
    *heap = new_heap(workers_collect_alone ? root_heap : NULL);
  task->leaf = *heap;
}

void delete_worker_heap(void) {
  struct hh_heap **heap = &worker_heaps[this_worker->index];
  if (*heap)
    delete_heap(*heap);
  *heap = NULL;
}

void manager_join(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

static void add_all_heaps(struct zone *zone) {
  add_to_zone(zone, root_heap);
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (worker_heaps[i])
      add_to_zone(zone, worker_heaps[i]);
}

static void conclude(const struct zone *zone, struct harvest harvest) {
  (void)zone;
  schedule_world(harvest);
}

enum pause_outcome collect_world(struct task *task, bool urgent) {
  return collect_shared(task, &(struct shared_collection){
                                  .owner = hhrt.root_task,
                                  .parallel = workers_collect_alone,
                                  .urgent = urgent,
                                  .add_heaps = add_all_heaps,
                                  .conclude = conclude,
                              });
}

void collect_world_if_due(struct task *task) {
  if (world_is_due(0) && collect_world(task, false) == PAUSE_TIMED_OUT)
    postpone_world();
}

enum pause_outcome collect_everything(struct task *task) {
  return collect_world(task, true);
}
