/* Young data is collected in the smallest subtree that holds it. A task collects its own leaf
 * alone. What promotions have merged into an ancestor is collected by pausing only the tasks below
 * that ancestor. Old data is collected when the world is due. */
#include "collections.h"

#include "../../base/builds.h"
#include "../../heaps/allocation.h"
#include "../../heaps/checks.h"
#include "../../heaps/collection.h"
#include "../../heaps/sizing.h"
#include "../../heaps/system.h"
#include "../../scheduler/deque.h"
#include "../../scheduler/forks.h"

/* 1 + the depth of an ancestor that was due when this worker last added to it, or 0. */
static __thread uint32_t due_level;

void note_growth(const struct hh_heap *heap) {
  if (heap && shared_heap_is_due(heap))
    due_level = heap->depth + 1;
}

/* The leaf, with up to `offers` heaps above it that only unstolen offers keep apart. */
static void collect_alone(struct task *task, uint32_t offers, enum collection_kind kind) {
  while (offers > 0 && withdraw_offer(task))
    offers--;
  if (!is_merged(task->leaf))
    collect_leaf(task, task->roots_begin, kind);
}

static uint32_t unstolen_offers(void) {
  return hhrt.offer_every_fork ? 0 : deque_size(this_worker);
}

/* Takes the most heaps that are due together. */
static void collect_alone_if_due(struct task *task) {
  uint32_t unstolen = unstolen_offers();
  size_t bytes = 0;
  uint32_t due_heaps = 0;
  const struct hh_heap *heap = task->leaf;
  for (uint32_t i = 0; i <= unstolen; i++, heap = heap->parent) {
    bytes += young_bytes(heap);
    if (leaf_is_due(heap, bytes, task->roots_begin))
      due_heaps = i + 1;
  }
  if (due_heaps)
    collect_alone(task, due_heaps - 1, COLLECT_YOUNG);
}

/* From the leaves up, a level at a time, so that the cache misses overlap. */
static void add_subtree(struct zone *zone) {
  for (size_t i = 0; i < zone->task_count; i++)
    if (zone->tasks[i]->leaf && zone->tasks[i]->leaf->depth >= zone->top->depth)
      add_to_zone(zone, zone->tasks[i]->leaf);
  for (size_t i = 0; i < zone->heaps.count; i++) {
    const struct hh_heap *heap = zone->heaps.items[i];
    prefetch_heap_ahead(zone, i);
    if (heap != zone->top)
      add_to_zone(zone, heap->parent);
    if (heap->finished_child)
      add_to_zone(zone, heap->finished_child);
  }
}

/* Collects `top`, an ancestor of the task, with all its descendants, and pauses only their tasks.
 */
static enum pause_outcome collect_subtree(struct task *task, struct hh_heap *top,
                                          enum collection_kind kind, bool urgent) {
  if (top == task->leaf) {
    collect_alone(task, 0, kind);
    return PAUSE_HOLDS;
  }
  if (!policy_on(HH_SUBTREE_COLLECTION))
    return PAUSE_TIMED_OUT;
  struct task *owner = top == root_heap ? hhrt.root_task : task;
  while (owner->origin && owner->origin->level >= top->depth)
    owner = owner->origin->task;
  return collect_shared(task, &(struct shared_collection){top, owner, kind, urgent, add_subtree});
}

static struct hh_heap *ancestor_at(const struct task *task, uint32_t depth) {
  struct hh_heap *heap = depth ? task->leaf : root_heap;
  while (heap->depth > depth)
    heap = heap->parent;
  return resolve_heap(heap);
}

static void collect_shared_if_due(struct task *task) {
  struct hh_heap *heap = ancestor_at(task, due_level - 1);
  due_level = 0;
  /* With no thief below it, it follows the rule for leaves. */
  bool is_shared = task->leaf->depth - heap->depth > unstolen_offers();
  /* Another task may have collected it meanwhile. */
  if (is_shared && shared_heap_is_due(heap))
    collect_subtree(task, heap, COLLECT_YOUNG, false);
}

static void collect_at_random(struct task *task) {
  uint32_t choice = random_below(16);
  enum collection_kind kind = stress_collection_kind();
  if (choice == 0 || (is_merged(task->leaf) && choice < 8))
    collect_subtree(task, ancestor_at(task, random_below(task->leaf->depth + 1)), kind, false);
  else
    collect_alone(task, choice < 4 ? choice : 0, kind);
}

void manager_poll(struct task *task) {
  if (stress_collection_is_due())
    collect_at_random(task);
  /* The published design has no rule for the world. The root is a leaf like any other. */
  if ((!AS_PUBLISHED || policy_on(HH_SUBTREE_COLLECTION)) && world_is_due())
    collect_subtree(task, root_heap, COLLECT_FULL, false);
  collect_alone_if_due(task);
  note_growth(replace_merged_leaf(task));
  if (due_level)
    collect_shared_if_due(task);
}

enum pause_outcome collect_everything(struct task *task, enum collection_kind kind) {
  enum pause_outcome outcome = collect_subtree(task, root_heap, kind, true);
  if (outcome == PAUSE_TIMED_OUT)
    collect_alone(task, UINT32_MAX, kind);
  return outcome;
}
