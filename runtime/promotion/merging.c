/* A write that would point down the hierarchy must first promote its value. The paper copies the
 * value, and all that it reaches, into the heap of the object that is written to (Figure 7). Here
 * the value's whole heap is merged into that heap instead, with every heap between the two. The
 * value can reach nothing else below the target, so the hierarchy stays disentangled.
 *
 * That costs one compare-and-swap a heap, and later promotions from the same heaps cost nothing.
 * No object moves, so there are no copies to tell apart, reads need no barrier, and no writer has
 * to be waited for. The price is that the garbage in a merged heap can no longer be collected by
 * one task alone: it waits for the next young collection of the target.
 *
 * Heaps are merged from the top down. So a task that finds a heap merged, and publishes one of its
 * objects, knows that all which the object reaches is merged too. */
#include "merging.h"

#include "../heaps/allocation.h"
#include "promoter.h"

#include <stdlib.h>

static __thread struct heap_vector path;

void start_promotion(void) {}
void start_promoter(void) {}

void stop_promoter(void) {
  free(path.items);
  path = (struct heap_vector){0};
}

void merge_heaps(struct hh_heap *heap, struct hh_heap *target) {
  uint64_t start_ns = observing(HH_EVENT_PROMOTION) ? monotonic_ns() : 0;
  bool locking = !policy_on(HH_PARALLEL_PROMOTION);
  if (locking)
    spin_lock(&target->lock);
  for (; heap->depth > target->depth; heap = resolve_heap(heap->parent))
    append_heap(&path, heap);
  size_t bytes = 0;
  while (path.count) {
    heap = path.items[--path.count];
    hh_check_window();
    /* If another task came first, it chose a heap that is by now merged as far as the target. */
    if (atomic_compare_exchange_strong(&heap->merged_into, &(struct hh_heap *){NULL}, target))
      bytes += heap_bytes(heap);
  }
  if (locking)
    spin_unlock(&target->lock);
  hh_local.home = resolve_heap(hh_local.home);
  count_up(COUNT_PROMOTIONS, 1);
  count_promoted_bytes(bytes, start_ns);
}
