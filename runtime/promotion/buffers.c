#include "buffers.h"

#include "../heaps/sizing.h"
#include "../scheduler/task.h"
#include "promoter.h"

/* Small, because a worker abandons its buffers whenever its task waits. */
#define MOST_BUFFER_PAGES 8

__thread struct promotion_buffers promotion_buffers;

static void add_chunk(struct hh_heap *heap, struct chunk *chunk) {
  spin_lock(&heap->lock);
  append_chunk(&heap->chunks, chunk);
  store_relaxed(&heap->promoted_bytes, load_relaxed(&heap->promoted_bytes) + chunk_bytes(chunk));
  /* The root's turn comes with the world's. */
  bool due = heap->depth && subtree_is_due(heap);
  spin_unlock(&heap->lock);
  if (due) {
    promotion_buffers.overgrown = heap;
    poke(&hh_local);
  }
}

static struct buffer *bring_to_front(struct hh_heap *heap) {
  struct promotion_buffer *open = promotion_buffers.open;
  size_t position = 0;
  while (position < PROMOTION_BUFFERS - 1 && open[position].heap != heap)
    position++;
  struct promotion_buffer wanted =
      open[position].heap == heap ? open[position] : (struct promotion_buffer){.heap = heap};
  for (; position > 0; position--)
    open[position] = open[position - 1];
  *open = wanted;
  return &open->buffer;
}

char *room_in(struct hh_heap *heap, size_t bytes) {
  char *start = NULL;
  /* A large object without references is relinked instead. */
  if (bytes > HH_LARGE_FIELDS * sizeof(uint64_t)) {
    add_chunk(heap, new_large_chunk(heap, bytes, false, &start));
    return start;
  }
  struct buffer *buffer = bring_to_front(heap);
  if (buffer_room(buffer) < bytes)
    add_chunk(heap, refill_buffer(buffer, heap, bytes, MOST_BUFFER_PAGES));
  start = buffer->frontier;
  buffer->frontier += bytes;
  return start;
}

void relink_chunk(struct chunk *chunk, struct hh_heap *heap) {
  struct hh_heap *source = chunk_heap(chunk);
  spin_lock(&source->lock);
  remove_chunk(&source->chunks, chunk);
  spin_unlock(&source->lock);
  store_relaxed(&chunk->heap, heap);
  add_chunk(heap, chunk);
}

void close_promotion_buffers(uint32_t depth) {
  for (size_t i = 0; i < PROMOTION_BUFFERS; i++) {
    struct promotion_buffer *open = &promotion_buffers.open[i];
    if (open->heap && open->heap->depth >= depth)
      *open = (struct promotion_buffer){0};
  }
  if (promotion_buffers.overgrown && promotion_buffers.overgrown->depth >= depth)
    promotion_buffers.overgrown = NULL;
}
