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

char *room_in_slow(struct hh_heap *heap, size_t bytes);

/* Where the header of an object of this size goes. */
static inline char *room_in(struct hh_heap *heap, size_t bytes) {
  struct promotion_buffer *latest = promotion_buffers.open;
  if (HH_UNLIKELY(latest->heap != heap || buffer_room(&latest->buffer) < bytes ||
                  bytes > HH_LARGE_FIELDS * sizeof(uint64_t)))
    return room_in_slow(heap, bytes);
  latest->buffer.frontier += bytes;
  return latest->buffer.frontier - bytes;
}

/* Promotes a large object without copying it. */
void relink_chunk(struct chunk *chunk, struct hh_heap *heap);

#endif
