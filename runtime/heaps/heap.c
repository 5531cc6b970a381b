#include "heap.h"

#include "../base/sizes.h"
#include "../checking/checking.h"
#include "../chunks/space.h"
#include "../scheduler/failure.h"

#include <stdlib.h>

#define MOST_RELABELLED_CHUNKS (CHECKING ? 1 : 16)
#define MOST_SPARE_HEAPS (CHECKING ? 0 : 64)

struct hh_heap *root_heap;

static __thread struct {
  struct hh_heap *first; /* linked through next_alias */
  uint32_t count;
} spares;

static uint16_t stamp_after(size_t stamp) {
  return (uint16_t)min_size(stamp + 1, LAST_STAMP);
}

struct hh_heap *new_heap(struct hh_heap *parent) {
  struct hh_heap *heap = spares.first;
  if (heap) {
    spares.first = heap->next_alias;
    spares.count--;
  } else if (!(heap = aligned_alloc(CACHE_LINE, sizeof *heap))) {
    runtime_fail(HH_OUT_OF_MEMORY, "out of memory: the system refused a heap's record");
  }
  *heap = (struct hh_heap){.parent = parent, .depth = parent ? parent->depth + 1 : 0};
  heap->highest_stamp = heap->stamp = stamp_after(parent ? parent->highest_stamp : 0);
  return heap;
}

void renew_stamp(struct hh_heap *heap, bool whole_hierarchy) {
  if (whole_hierarchy)
    heap->stamp = stamp_after(heap->depth);
  heap->highest_stamp = heap->stamp;
}

static void free_record(struct hh_heap *heap) {
  if (spares.count == MOST_SPARE_HEAPS) {
    free(heap);
    return;
  }
  heap->next_alias = spares.first;
  spares.first = heap;
  spares.count++;
}

void drop_spare_heaps(void) {
  for (struct hh_heap *heap; (heap = spares.first); free(heap))
    spares.first = heap->next_alias;
  spares.count = 0;
}

void delete_aliases(struct hh_heap *heap) {
  if (!heap->aliases)
    return;
  struct hh_heap *next = heap->aliases->next_alias;
  heap->aliases->next_alias = NULL;
  heap->aliases = NULL;
  for (struct hh_heap *alias; (alias = next); free_record(alias))
    next = alias->next_alias;
}

void delete_heap(struct hh_heap *heap) {
  delete_aliases(heap);
  free_record(heap);
}

static void adopt_aliases(struct hh_heap *heap, struct hh_heap *ring) {
  if (!heap->aliases) {
    heap->aliases = ring;
  } else if (ring) {
    struct hh_heap *rest = heap->aliases->next_alias;
    heap->aliases->next_alias = ring->next_alias;
    ring->next_alias = rest;
  }
}

void join_heap(struct hh_heap *parent, struct hh_heap *child) {
  /* Much of what the halves kept dies at the join, so the smaller share counts as new. */
  parent->survivors.bytes = max_size(parent->survivors.bytes, child->survivors.bytes);
  parent->survivors.cost += child->survivors.cost;
  parent->highest_stamp = (uint16_t)max_size(parent->highest_stamp, child->highest_stamp);
  if (buffer_room(&child->buffer) > buffer_room(&parent->buffer))
    parent->buffer = child->buffer;

  bool relabelling = !child->aliases && child->chunks.count <= MOST_RELABELLED_CHUNKS;
  for (struct chunk *chunk = child->chunks.first; relabelling && chunk; chunk = chunk->next)
    store_relaxed(&chunk->heap, parent);
  splice_chunks(&parent->chunks, &child->chunks);
  if (relabelling) {
    free_record(child);
    return;
  }
  store_relaxed(&child->merged_into, parent);
  child->next_alias = child;
  adopt_aliases(parent, child);
  adopt_aliases(parent, child->aliases);
}

/* Tasks that race here all write the same heap: it is their ancestor, so it cannot merge now. */
struct hh_heap *resolve_alias(struct chunk *chunk, struct hh_heap *alias) {
  struct hh_heap *heap = alias;
  for (struct hh_heap *next; (next = load_relaxed(&heap->merged_into));)
    heap = next;
  for (struct hh_heap *step = alias; step != heap;)
    step = atomic_exchange_explicit(&step->merged_into, heap, memory_order_relaxed);
  /* Fails if a promoter has moved the chunk meanwhile. */
  atomic_compare_exchange_strong(&chunk->heap, &alias, heap);
  return heap;
}

struct chunk *refill_buffer(struct buffer *buffer, struct hh_heap *heap, size_t bytes,
                            size_t most_pages) {
  size_t doubled = CHECKING ? 1 : min_size(2 * buffer->pages, most_pages);
  buffer->pages = max_size(doubled, divide_up(bytes, PAGE_BYTES));
  struct chunk *chunk = new_small_chunk(heap, buffer->pages);
  buffer->frontier = chunk_start(chunk);
  buffer->limit = buffer->frontier + chunk_bytes(chunk);
  return chunk;
}
