/* Hierarchical heaps follow the tasks (the paper's Figure 5). A fork splits the heap only once it
 * is offered: the leaf freezes as the parent of both halves. */
#include "../checking/checking.h"
#include "../heaps/allocation.h"
#include "../heaps/collection.h"
#include "../heaps/policy.h"
#include "../promotion/promoter.h"

const struct manager_traits manager_traits = {
    .policies = HH_NOT_IN_PAPER | HH_HUGE_PAGES | HH_WARM_CHUNKS | HH_ADAPTIVE_SIZING,
    .spare_offers = 2,
};

void manager_create_task(struct task *task) {
  task->leaf = task->origin ? new_heap(task->origin->manager_data) : root_heap;
}

void manager_finish_task(struct task *task) {
  task->leaf->parent->finished_child = task->leaf;
}

static void enter_new_leaf(struct task *task, struct hh_heap *parent) {
  park_allocator();
  task->leaf = new_heap(parent);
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

/* All that escapes from a half of a fork is promoted or returned. So when a half returns a word,
 * its whole heap is garbage.
 *
 * Only offered forks have heaps. So once a half has left much garbage, forks with the same code are
 * offered eagerly, until one leaves little. In a recursion that settles on halves that fit the
 * cache, or on the smallest if none does. */
void manager_end_half(struct task *task, uintptr_t code) {
  if (code & HH_RETURNS_REF || !policy_on(HH_HEAP_DROPPING))
    return;
  if (heap_bytes(task->leaf) >= (CHECKING ? PAGE_BYTES : nursery_bytes() / 4))
    this_worker->eager_code = code;
  else if (code == this_worker->eager_code)
    this_worker->eager_code = 0;
  drop_leaf(task);
}

void manager_join(struct task *task, struct offer *offer) {
  struct hh_heap *parent = offer->manager_data;
  park_allocator();
  close_promotion_buffers(parent->depth);
  join_heap(parent, task->leaf);
  if (parent->finished_child)
    join_heap(parent, parent->finished_child);
  parent->finished_child = NULL;
  task->leaf = parent;
  load_allocator(parent);
}

void delete_worker_heap(void) {}
