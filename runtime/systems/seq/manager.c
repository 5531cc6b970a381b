/* The sequential baseline: one task, and one heap. The headers make its forks calls, and give it no
 * atomic instruction. */
#include "../../heaps/allocation.h"
#include "../../heaps/checks.h"
#include "../../heaps/sizing.h"
#include "../../heaps/system.h"

const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
    .sequential = true,
};

void start_system(void) {}
void start_system_worker(void) {}
void stop_system_worker(void) {}

void manager_create_task(struct task *task) {
  task->leaf = root_heap;
}

void manager_resume_task(struct task *task) {
  load_allocator(task->leaf);
}

void manager_suspend_task(struct task *task) {
  (void)task;
  park_allocator();
}

/* Nothing is ever stolen or offered. */
void manager_finish_task(struct task *task) {
  (void)task;
}

void manager_offer(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_join(struct task *task, struct offer *offer) {
  (void)task;
  (void)offer;
}

void manager_poll(struct task *task) {
  if (stress_collection_is_due())
    collect_leaf(task, task->roots_begin, stress_collection_kind());
  if (world_is_due())
    collect_leaf(task, task->roots_begin, COLLECT_FULL);
  if (leaf_is_due(root_heap, young_bytes(root_heap), task->roots_begin))
    collect_leaf(task, task->roots_begin, COLLECT_YOUNG);
}

enum pause_outcome collect_everything(struct task *task, enum collection_kind kind) {
  collect_leaf(task, task->roots_begin, kind);
  return PAUSE_HOLDS;
}
