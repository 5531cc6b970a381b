/* Room in a shared heap. Each promoter fills chunks of its own there, and takes the heap's lock
 * only to add one. */
#ifndef BUFFERS_H
#define BUFFERS_H

#include "../heaps/heap.h"

#define PROMOTION_BUFFERS 4

struct promotion_buffers {
  /* The most recently used first. */
  struct promotion_buffer {
    struct hh_heap *heap;
    struct buffer buffer;
  } open[PROMOTION_BUFFERS];
  struct hh_heap *overgrown; /* an ancestor that has become due, for the next safe point */
};

extern __thread struct promotion_buffers promotion_buffers;

/* Where the header of an object of this size goes. */
char *room_in(struct hh_heap *heap, size_t bytes);

/* Promotes a large object without copying it. */
void relink_chunk(struct chunk *chunk, struct hh_heap *heap);

#endif
