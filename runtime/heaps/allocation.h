/* The slow paths of allocation, and the passing of the bump allocator between a heap and a task. */
#ifndef ALLOCATION_H
#define ALLOCATION_H

#include "../scheduler/worker.h"
#include "heap.h"

/* Until park_allocator, the calling worker allocates in `leaf`, whose own frontier is stale. */
void load_allocator(struct hh_heap *leaf);
void park_allocator(void);

/* A task goes on allocating in a leaf that is merged, since what it makes next is likely to be
 * promoted too. Once the leaf has grown a little, this hands it over, and gives the task a new,
 * private one. Returns the heap that received the old leaf, or NULL if nothing was done. */
struct hh_heap *replace_merged_leaf(struct task *task);

void count_promoted_bytes(size_t bytes, uint64_t start_ns);

/* The size of the object that the calling worker is about to allocate, or 0. */
extern __thread size_t requested_bytes;

#endif
