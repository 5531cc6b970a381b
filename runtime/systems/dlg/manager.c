/* After Doligez, Leroy and Gonthier, as in Manticore: each worker has a private heap under one
 * global heap, and whatever another worker is to see is promoted first. */
#include "../checking/checking.h"
#include "../flat/flat.h"
#include "../heaps/collection.h"
#include "../heaps/sizing.h"
#include "../promotion/promote.h"
#include "../promotion/promoter.h"

/* An offer costs a promotion, so there are none to spare. */
const struct manager_traits manager_traits = {
    .policies = HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
};

const bool workers_collect_alone = true;

void manager_finish_task(struct task *task) {
  struct offer *offer = task->origin;
  if (offer->result_is_ref)
    offer->result = (uintptr_t)promote((hh_ref)offer->result, root_heap);
  close_promotion_buffers(0);
}

/* The right half can reach the roots that are older than its fork. Those older than the previous
 * offer went with that. */
void manager_offer(struct task *task, struct offer *offer) {
  const struct hh_fork *fork = this_worker->forks + (offer - this_worker->offers);
  hh_ref **begin = offer == task->offers_begin ? task->roots_begin : fork[-1].roots;
  bool moved = false;
  for (hh_ref **root = begin; root < fork->roots; root++)
    moved |= promote(**root, root_heap) != **root;
  /* A task may be filling a new object through hh_data, which follows no forwarding address. */
  for (hh_ref **root = begin; moved && root < hh_local.roots; root++)
    if (lies_below(**root, root_heap))
      **root = find_master(**root);
}

void manager_poll(struct task *task) {
  bool chance = take_chance();
  if (chance && random_below(16) == 0)
    collect_world(task, false);
  else if (chance || leaf_is_due(heap_bytes(task->leaf), task->leaf->survivors))
    schedule_leaves(collect_leaf(task, this_worker->roots, false));
  collect_world_if_due(task);
}
