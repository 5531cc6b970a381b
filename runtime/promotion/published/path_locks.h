/* The paper's locking, for runs without HH_PARALLEL_PROMOTION: a readers-writer lock on each heap,
 * and a promoter holds all from the object's heap up to the target. Deeper locks come first. */
#ifndef PATH_LOCKS_H
#define PATH_LOCKS_H

#include "../../heaps/heap.h"

void lock_for_reading(struct hh_heap *heap);
void unlock_for_reading(struct hh_heap *heap);

void lock_path(struct hh_heap *from, struct hh_heap *to);
void unlock_path(struct hh_heap *from, struct hh_heap *to);

#endif
