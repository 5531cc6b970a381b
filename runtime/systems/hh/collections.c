/* Which part of the hierarchy to collect: the smallest that holds the garbage. */
#include "../checking/checking.h"
#include "../heaps/collection.h"
#include "../heaps/policy.h"
#include "../heaps/sizing.h"
#include "../promotion/buffers.h"
#include "../scheduler/deque.h"
#include "../scheduler/forks.h"

const bool workers_collect_alone = true;

/* The leaf, with up to `offers` heaps above it that only unstolen offers keep apart. */
static void collect_alone(struct task *task, uint32_t offers) {
  while (offers > 0 && withdraw_offer(task))
    offers--;
  struct harvest harvest = collect_leaf(task, task->roots_begin, policy_on(HH_PARALLEL_COLLECTION));
  if (task->leaf == root_heap)
    schedule_world(harvest);
  else
    schedule_leaves(harvest);
}

/* Takes the most heaps that are due together. */
static void collect_alone_if_due(struct task *task) {
  uint32_t unstolen = hhrt.offer_every_fork ? 0 : deque_size(this_worker);
  uint32_t due_heaps = 0;
  size_t bytes = 0;
  struct survivors survivors = {0};
  const struct hh_heap *heap = task->leaf;
  for (uint32_t i = 0; i <= unstolen; i++, heap = heap->parent) {
    bytes += heap_bytes(heap);
    survivors.bytes += heap->survivors.bytes;
    survivors.cost += heap->survivors.cost;
    if (leaf_is_due(bytes, survivors))
      due_heaps = i + 1;
  }
  if (due_heaps)
    collect_alone(task, due_heaps - 1);
}

static void add_subtree(struct zone *zone) {
  for (size_t i = 0; i < zone->task_count; i++)
    for (struct hh_heap *heap = zone->tasks[i]->leaf;
         heap && heap->depth >= zone->level && add_to_zone(zone, heap); heap = heap->parent)
      if (heap->finished_child)
        add_to_zone(zone, heap->finished_child);
}

static void conclude_subtree(const struct zone *zone, struct harvest harvest) {
  for (size_t i = 0; i < zone->heap_count; i++)
    if (zone->heaps[i]->depth == zone->level)
      zone->heaps[i]->subtree = harvest.survivors;
  if (zone->level == 0)
    schedule_world(harvest);
  else
    schedule_subtrees(harvest);
}

/* Collects the task's ancestor at `depth` with all its descendants, and pauses only their tasks. */
static enum pause_outcome collect_subtree(struct task *task, uint32_t depth, bool urgent) {
  struct task *owner = task;
  while (owner->origin && owner->origin->level >= depth)
    owner = owner->origin->task;
  return collect_shared(task, &(struct shared_collection){
                                  .owner = owner,
                                  .level = depth,
                                  .parallel = policy_on(HH_PARALLEL_COLLECTION),
                                  .urgent = urgent,
                                  .add_heaps = add_subtree,
                                  .conclude = conclude_subtree,
                              });
}

static void collect_overgrown(struct task *task, struct hh_heap *heap) {
  promotion_buffers.overgrown = NULL;
  if (collect_subtree(task, heap->depth, false) != PAUSE_TIMED_OUT)
    return;
  spin_lock(&heap->lock);
  store_relaxed(&heap->promoted_bytes, 0);
  spin_unlock(&heap->lock);
}

static void collect_at_random(struct task *task) {
  uint32_t choice = random_below(16);
  if (choice == 0 && policy_on(HH_SUBTREE_COLLECTION))
    collect_subtree(task, random_below(task->leaf->depth + 1), false);
  else
    collect_alone(task, choice < 4 ? choice : 0);
}

void manager_poll(struct task *task) {
  bool may_pause = policy_on(HH_SUBTREE_COLLECTION);
  if (take_chance())
    collect_at_random(task);
  collect_alone_if_due(task);
  if (may_pause && promotion_buffers.overgrown)
    collect_overgrown(task, promotion_buffers.overgrown);
  if (may_pause && world_is_due(load_relaxed(&root_heap->promoted_bytes)) &&
      collect_subtree(task, 0, false) == PAUSE_TIMED_OUT)
    postpone_world();
}

enum pause_outcome collect_everything(struct task *task) {
  enum pause_outcome outcome = PAUSE_TIMED_OUT;
  if (policy_on(HH_SUBTREE_COLLECTION) && task->leaf != root_heap)
    outcome = collect_subtree(task, 0, true);
  if (outcome == PAUSE_TIMED_OUT)
    collect_alone(task, UINT32_MAX);
  return outcome;
}
