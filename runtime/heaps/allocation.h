/* The slow paths of allocation, and the passing of the bump allocator between a heap and a task. */
#ifndef ALLOCATION_H
#define ALLOCATION_H

#include "heap.h"

/* Until park_allocator, the calling worker allocates in `leaf`, whose own frontier is stale. */
void load_allocator(struct hh_heap *leaf);
void park_allocator(void);

/* The size of the object that the calling worker is about to allocate, or 0. */
extern __thread size_t requested_bytes;

#endif
