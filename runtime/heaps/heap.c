#include "heap.h"

#include "../base/builds.h"
#include "../base/sizes.h"
#include "../chunks/space.h"
#include "../scheduler/failure.h"
#include "sizing.h"

#include <stdlib.h>

#define MOST_RELABELLED_CHUNKS (CHECKING ? 1 : 16)
#define MOST_SPARE_HEAPS (CHECKING ? 0 : 64)

struct hh_heap *root_heap;

static __thread struct {
  struct hh_heap *first; /* linked through next_merged */
  uint32_t count;
} spares;

void append_heap(struct heap_vector *vector, struct hh_heap *heap) {
  if (vector->count == vector->capacity) {
    vector->capacity = 2 * vector->capacity + 16;
    vector->items = resize_record(vector->items, vector->capacity * sizeof(struct hh_heap *));
  }
  vector->items[vector->count++] = heap;
}

struct hh_heap *new_heap(struct hh_heap *parent) {
  struct hh_heap *heap = spares.first;
  if (heap) {
    spares.first = heap->next_merged;
    spares.count--;
  } else if (!(heap = aligned_alloc(CACHE_LINE, sizeof *heap))) {
    runtime_fail(HH_OUT_OF_MEMORY, "out of memory: the system refused a heap's record");
  }
  *heap = (struct hh_heap){.parent = parent, .depth = parent ? parent->depth + 1 : 0};
  return heap;
}

static void free_record(struct hh_heap *heap) {
  clear_remembered(&heap->remembered);
  clear_remembered(&heap->outer);
  if (spares.count == MOST_SPARE_HEAPS) {
    free(heap);
    return;
  }
  heap->next_merged = spares.first;
  spares.first = heap;
  spares.count++;
}

void delete_spare_heaps(void) {
  for (struct hh_heap *heap; (heap = spares.first); free(heap))
    spares.first = heap->next_merged;
  spares.count = 0;
}

void delete_merged_heaps(struct hh_heap *heap) {
  for (struct hh_heap *merged = load_relaxed(&heap->first_merged), *next; merged; merged = next) {
    next = merged->next_merged;
    free_record(merged);
  }
  store_relaxed(&heap->first_merged, NULL);
  heap->last_merged = NULL;
  store_relaxed(&heap->merged_young_bytes, 0);
  store_relaxed(&heap->merged_old_bytes, 0);
}

void delete_heap(struct hh_heap *heap) {
  delete_merged_heaps(heap);
  free_record(heap);
}

static bool is_empty(const struct hh_heap *heap) {
  return !heap_bytes(heap) && !heap->remembered.first && !heap->outer.first &&
         !heap->unremembered_depth;
}

struct hh_heap *hand_over(struct hh_heap *heap) {
  /* No label names it, and it had no object for which another heap could be merged into it. */
  if (is_empty(heap)) {
    free_record(heap);
    return NULL;
  }
  struct hh_heap *owner = resolve_heap(heap);
  /* The record counts as young data, since the next collection frees it. */
  size_t young = young_bytes(heap) + sizeof *heap;
  size_t old = heap_bytes(heap) - young_bytes(heap);
  struct hh_heap *last = heap->last_merged ? heap->last_merged : heap;
  heap->next_merged = load_relaxed(&heap->first_merged);
  store_relaxed(&heap->first_merged, NULL);
  heap->last_merged = NULL;

  /* No lock and no retry, since all workers may come here at once when a parallel loop ends. */
  last->next_merged = atomic_exchange(&owner->first_merged, heap);
  if (!last->next_merged)
    owner->last_merged = last;
  atomic_fetch_add_explicit(&owner->merged_young_bytes, young, memory_order_relaxed);
  if (old)
    atomic_fetch_add_explicit(&owner->merged_old_bytes, old, memory_order_relaxed);
  return owner;
}

struct hh_heap *join_heap(struct hh_heap *parent, struct hh_heap *child) {
  if (is_merged(child))
    return hand_over(child);
  if (child->last_merged || child->young.count + child->old.count > MOST_RELABELLED_CHUNKS) {
    store_release(&child->merged_into, parent);
    return hand_over(child);
  }
  take_buffer(parent, child);
  relabel_chunks(&parent->young, &child->young, young_label(parent));
  relabel_chunks(&parent->old, &child->old, old_label(parent));
  move_remembered(&parent->remembered, &child->remembered);
  move_remembered(&parent->remembered, &child->outer);
  if (child->unremembered_depth > parent->unremembered_depth)
    parent->unremembered_depth = child->unremembered_depth;
  free_record(child);
  return NULL;
}

/* Path halving. Tasks may race here: whichever link is left, it leads to an ancestor that the heap
 * is merged into. */
struct hh_heap *resolve_chain(struct hh_heap *heap) {
  for (struct hh_heap *next; (next = load_acquire(&heap->merged_into));) {
    struct hh_heap *after = load_acquire(&next->merged_into);
    if (!after)
      return next;
    store_release(&heap->merged_into, after);
    heap = after;
  }
  return heap;
}

struct chunk *refill_buffer(struct buffer *buffer, uintptr_t label, size_t bytes) {
  size_t doubled = min_size(2 * buffer->pages, largest_chunk_pages());
  buffer->pages = max_size(doubled, divide_up(bytes, PAGE_BYTES));
  /* A shorter chunk will do to fill a hole, if it holds a few objects of this size. */
  size_t least = min_size(divide_up(4 * bytes, PAGE_BYTES), buffer->pages);
  struct chunk *chunk = new_small_chunk(label, least, buffer->pages);
  buffer->frontier = chunk_start(chunk);
  buffer->limit = buffer->frontier + chunk_bytes(chunk);
  return chunk;
}
