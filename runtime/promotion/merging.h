/* Promotion without copying. */
#ifndef MERGING_H
#define MERGING_H

#include "../heaps/heap.h"

/* Makes all the objects of `heap`, and of the heaps between it and `target`, belong to `target`.
 * Both are the calling task's leaf or its ancestors, and `heap` is the deeper. */
void merge_heaps(struct hh_heap *heap, struct hh_heap *target);

/* Makes the object, or NULL, and all that it reaches belong to `target` or a heap above. */
static inline void promote(hh_ref object, struct hh_heap *target) {
  if (object && heap_of(object)->depth > target->depth)
    merge_heaps(heap_of(object), target);
}

#endif
