/* Hierarchical heaps follow the tasks (the paper's Figure 5). A fork splits the heap only once it
 * is offered to thieves: the leaf then becomes the parent of both halves, and nothing more is
 * allocated in it until the join. hh and hh-paper share this file and collections.c. */
#include "../../base/builds.h"
#include "../../base/sizes.h"
#include "../../heaps/allocation.h"
#include "../../heaps/collection.h"
#include "../../heaps/sizing.h"
#include "../../heaps/system.h"
#include "../../promotion/promoter.h"
#include "collections.h"

const struct manager_traits manager_traits = {
    .policies = HH_NOT_IN_PAPER | HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
    .spare_offers = 2,
};

void start_system(void) {
  start_promotion();
}

void start_system_worker(void) {
  start_promoter();
}

void stop_system_worker(void) {
  stop_promoter();
}

void manager_create_task(struct task *task) {
  task->leaf = task->origin ? new_heap(task->origin->manager_data) : root_heap;
}

void manager_resume_task(struct task *task) {
  load_allocator(task->leaf);
}

void manager_suspend_task(struct task *task) {
  (void)task;
  park_allocator();
}

void manager_finish_task(struct task *task) {
  task->leaf->parent->finished_child = task->leaf;
}

static void enter_new_leaf(struct task *task, struct hh_heap *parent) {
  park_allocator();
  task->leaf = new_heap(parent);
  /* A task that is promoting goes on as it was, or each offer would cost it a merge and a chunk. */
  if (is_merged(parent)) {
    store_relaxed(&task->leaf->merged_into, resolve_heap(parent));
    take_buffer(task->leaf, parent);
  }
  load_allocator(task->leaf);
}

void manager_offer(struct task *task, struct offer *offer) {
  offer->manager_data = task->leaf;
  offer->level = task->leaf->depth;
  count_up(COUNT_HEAP_SPLITS, 1);
  enter_new_leaf(task, task->leaf);
}

void manager_start_right(struct task *task, struct offer *offer) {
  manager_finish_task(task);
  enter_new_leaf(task, offer->manager_data);
}

/* All that escapes from a half of a fork is promoted or returned. So when a half returns a word and
 * its heap was not merged by a promotion, the whole heap is garbage.
 *
 * Only offered forks have heaps. So once a half has left much garbage, forks with the same code are
 * offered eagerly, until one leaves little. In a recursion that settles on halves that fit the
 * cache, or on the smallest if none does. */
void manager_end_half(struct task *task, uintptr_t code) {
  if (code & HH_RETURNS_REF || !policy_on(HH_HEAP_DROPPING))
    return;
  size_t garbage = is_merged(task->leaf) ? 0 : heap_bytes(task->leaf);
  if (garbage >= (CHECKING ? PAGE_BYTES : nursery_bytes() / 4))
    this_worker->eager_code = code;
  else if (code == this_worker->eager_code)
    this_worker->eager_code = 0;
  if (garbage)
    drop_leaf(task);
}

static bool has_private_objects(const struct hh_heap *heap) {
  return heap && !is_merged(heap) && heap_bytes(heap);
}

void manager_join(struct task *task, struct offer *offer) {
  struct hh_heap *parent = offer->manager_data, *sibling = parent->finished_child;
  park_allocator();
  parent->finished_child = NULL;
  /* What the halves did not promote stays private, even if their parent is merged. */
  if (is_merged(parent) && (!is_merged(task->leaf) || has_private_objects(sibling))) {
    struct hh_heap *merged = parent;
    parent = new_heap(merged->parent);
    note_growth(hand_over(merged));
  }
  if (resolve_heap(task->leaf) == resolve_heap(parent))
    take_buffer(parent, task->leaf);
  /* Not added to the parent's own: in a loop of forks, the parent would then never be due. */
  parent->live_bytes =
      max_size(parent->live_bytes, task->leaf->live_bytes + (sibling ? sibling->live_bytes : 0));
  note_growth(join_heap(parent, task->leaf));
  if (sibling)
    note_growth(join_heap(parent, sibling));
  task->leaf = parent;
  load_allocator(parent);
}
