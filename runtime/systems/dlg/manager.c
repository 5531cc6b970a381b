/* After Doligez, Leroy and Gonthier, as in Manticore: each worker has a private heap under one
 * global heap, and whatever another worker is to see is promoted first. It promotes as hh does, by
 * merging the worker's heap into the global one. */
#include "../../heaps/checks.h"
#include "../../heaps/sizing.h"
#include "../../heaps/system.h"
#include "../../promotion/merging.h"
#include "../../promotion/promoter.h"
#include "../flat/flat.h"

/* An offer costs a promotion, so there are none to spare. */
const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING | HH_PARALLEL_COLLECTION,
};

void start_system(void) {}
void start_system_worker(void) {}

void stop_system_worker(void) {
  stop_promoter();
  delete_worker_leaf();
}

void manager_finish_task(struct task *task) {
  if (task->origin->result_is_ref)
    promote((hh_ref)task->origin->result, root_heap);
}

/* The right half can reach the roots that are older than its fork. Those older than the previous
 * offer went with that. */
void manager_offer(struct task *task, struct offer *offer) {
  const struct hh_fork *fork = this_worker->forks + (offer - this_worker->offers);
  hh_ref **begin = offer == task->offers_begin ? task->roots_begin : fork[-1].roots;
  for (hh_ref **root = begin; root < fork->roots; root++)
    promote(**root, root_heap);
}

void manager_poll(struct task *task) {
  if (stress_collection_is_due()) {
    if (is_merged(task->leaf) || random_below(16) == 0)
      collect_world(task, stress_collection_kind(), false);
    else
      collect_leaf(task, this_worker->roots, stress_collection_kind());
  }
  collect_world_if_due(task);
  if (leaf_is_due(task->leaf, young_bytes(task->leaf), this_worker->roots))
    collect_leaf(task, this_worker->roots, COLLECT_YOUNG);
}
