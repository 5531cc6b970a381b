/* Heaps, and the tree that they form.
 *
 * A heap is a set of young chunks and a set of old ones. Each chunk's label names its heap.
 *
 * Heaps are merged as in union-find. Once `merged_into` is set, the heap's objects belong to that
 * ancestor, though none has moved and the labels still name the merged heap; resolve_heap follows
 * the chain. A join merges (the paper's joinHeap), and so does a promotion (promotion/merging.c).
 * When a merged heap leaves the tree, it is handed over: its record goes on the list of the heap
 * that owns its objects. The next collection of that heap relabels the chunks and frees the record.
 *
 * Invariants:
 * - An object points only into its own heap or an ancestor (disentanglement).
 * - If a heap is merged into an ancestor, so are all the heaps between the two.
 * So for any object that a task can reach, heap_of gives its leaf or an ancestor of that. */
#ifndef HEAP_H
#define HEAP_H

#include "../chunks/chunk_list.h"
#include "remembered_set.h"
#include "sizing.h"

/* The unused end of a small chunk. */
struct buffer {
  char *frontier, *limit;
  size_t pages; /* of that chunk */
};

struct hh_heap {
  /* Write barriers read these, so nothing that changes often shares their cache line. */
  _Alignas(CACHE_LINE) _Atomic(struct hh_heap *) merged_into;
  struct hh_heap *parent;
  uint32_t depth;
  uint32_t zone_position; /* from 1, while it is being collected */

  /* These belong to the task whose leaf it is, or to a collection. */
  _Alignas(CACHE_LINE) struct chunk_list young, old;
  struct buffer buffer;
  /* Slots of old objects that may point to young ones. Those in `outer` point above this heap, so
   * its own young collections skip them. */
  struct remembered_set remembered, outer;
  /* Its old objects may point to young ones in heaps at less than this depth, unremembered. */
  uint32_t unremembered_depth;
  size_t live_bytes;              /* at its last full collection */
  struct survival survival;       /* at its last collection as a shared heap */
  size_t root_count;              /* likewise */
  struct hh_heap *finished_child; /* the half of its fork that is over, until the join */
  struct hh_heap *next_merged;

  /* For those who add to a heap together: its descendants, and the workers of a collection. */
  _Alignas(CACHE_LINE) struct spinlock lock;
  _Atomic uint32_t path_lock; /* the paper's readers-writer lock */
  /* The heaps that were handed over to it. The list is whole only while no descendant runs. */
  _Atomic(struct hh_heap *) first_merged;
  struct hh_heap *last_merged;
  _Atomic size_t merged_young_bytes, merged_old_bytes;
};

struct heap_vector {
  struct hh_heap **items;
  size_t count, capacity;
};

void append_heap(struct heap_vector *vector, struct hh_heap *heap);

extern struct hh_heap *root_heap;

/* At depth 0 if `parent` is NULL. */
struct hh_heap *new_heap(struct hh_heap *parent);
/* Frees its record and those that were handed over to it, but no chunk. */
void delete_heap(struct hh_heap *heap);
/* Frees the records that were handed over to it, once no chunk names them. */
void delete_merged_heaps(struct hh_heap *heap);
/* Frees the records that the calling thread keeps for reuse. */
void delete_spare_heaps(void);

/* The paper's joinHeap: no object moves, and at most a few chunks are touched. If `parent` is
 * merged, `child` is merged or empty. Returns what hand_over does, or NULL if nothing was handed
 * over. */
struct hh_heap *join_heap(struct hh_heap *parent, struct hh_heap *child);

/* Takes a merged heap out of the tree. Returns the heap that owns its objects, or NULL if it has
 * none. */
struct hh_heap *hand_over(struct hh_heap *heap);

static inline bool is_merged(const struct hh_heap *heap) {
  return load_relaxed(&heap->merged_into);
}

struct hh_heap *resolve_chain(struct hh_heap *heap);

/* The heap that owns this one's objects: itself, unless it is merged. */
static inline struct hh_heap *resolve_heap(struct hh_heap *heap) {
  struct hh_heap *next = load_acquire(&heap->merged_into);
  if (!next)
    return heap;
  return HH_UNLIKELY(is_merged(next)) ? resolve_chain(heap) : next;
}

static inline uintptr_t young_label(const struct hh_heap *heap) {
  return (uintptr_t)heap;
}

static inline uintptr_t old_label(const struct hh_heap *heap) {
  return (uintptr_t)heap | HH_OLD;
}

static inline struct hh_heap *labelled_heap(uintptr_t label) {
  return (struct hh_heap *)(label & ~LABEL_FLAGS);
}

static inline struct hh_heap *chunk_heap(const struct chunk *chunk) {
  return resolve_heap(labelled_heap(chunk_label(chunk)));
}

static inline struct hh_heap *heap_of(hh_ref object) {
  return resolve_heap(labelled_heap(label_of(object)));
}

static inline size_t young_bytes(const struct hh_heap *heap) {
  return list_bytes(&heap->young) + load_relaxed(&heap->merged_young_bytes);
}

static inline size_t heap_bytes(const struct hh_heap *heap) {
  return young_bytes(heap) + list_bytes(&heap->old) + load_relaxed(&heap->merged_old_bytes);
}

static inline size_t buffer_room(const struct buffer *buffer) {
  return (uintptr_t)buffer->limit - (uintptr_t)buffer->frontier;
}

/* Moves the buffer of `from` to `to`, if it has the more room. Its chunk's label must lead to the
 * heap that owns the objects of `to`. */
static inline void take_buffer(struct hh_heap *to, struct hh_heap *from) {
  if (buffer_room(&from->buffer) <= buffer_room(&to->buffer))
    return;
  to->buffer = from->buffer;
  from->buffer.frontier = from->buffer.limit = NULL;
}

/* Points the buffer at a new chunk with room for `bytes`, for the caller to list. Chunks start at
 * a page and double, so that small heaps stay small. */
struct chunk *refill_buffer(struct buffer *buffer, uintptr_t label, size_t bytes);

#endif
