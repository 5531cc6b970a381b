/* A heap: a list of chunks, and a place in the hierarchy. */
#ifndef HEAP_H
#define HEAP_H

#include "../chunks/chunk.h"

/* What a collection left, and what the next is likely to cost, in bytes copied or their equal. */
struct survivors {
  size_t bytes, cost;
};

/* The unused end of a small chunk. */
struct buffer {
  char *frontier, *limit;
  size_t pages; /* of that chunk */
};

/* Where stamps stop rising, until the root is collected. It tells nothing. */
#define LAST_STAMP (HH_MAX_WORKERS - 1)

struct hh_heap {
  /* Descendants read these at every distant write, so nothing that changes shares their line. */
  _Alignas(CACHE_LINE) _Atomic(struct hh_heap *) merged_into;
  struct hh_heap *parent;
  uint32_t depth;
  uint32_t zone_position; /* from 1, while it is being collected */

  /* The lock is for those who add to a heap together: promoters, and a collection's copiers. */
  _Alignas(CACHE_LINE) struct spinlock lock;
  struct chunk_list chunks;
  _Atomic size_t promoted_bytes; /* since its last collection */
  struct survivors survivors;

  struct survivors subtree; /* of its last collection together with its descendants */
  struct buffer buffer;
  /* Its new and collected objects carry `stamp`, which is above any in its ancestors, unless it is
   * LAST_STAMP. Joins bring in others, up to `highest_stamp`, and promoted objects have none. */
  uint16_t stamp, highest_stamp;
  struct hh_heap *finished_child; /* the half of its fork that is over, until the join */
  /* Heaps merged into this one that chunks may still name, in a ring through next_alias. */
  struct hh_heap *aliases, *next_alias;

  _Alignas(CACHE_LINE) _Atomic uint32_t path_lock; /* the paper's readers-writer lock */
};

extern struct hh_heap *root_heap;

/* At depth 0 if `parent` is NULL. */
struct hh_heap *new_heap(struct hh_heap *parent);
/* Frees its records, not its chunks. */
void delete_heap(struct hh_heap *heap);
/* Once no chunk names them. */
void delete_aliases(struct hh_heap *heap);
/* Frees the records that the calling thread keeps for reuse. */
void drop_spare_heaps(void);

/* For a collection that stamps all the heap's objects. One of the whole hierarchy starts anew. */
void renew_stamp(struct hh_heap *heap, bool whole_hierarchy);

/* The paper's joinHeap: no object moves, and at most a few chunks are touched. */
void join_heap(struct hh_heap *parent, struct hh_heap *child);

struct hh_heap *resolve_alias(struct chunk *chunk, struct hh_heap *alias);

static inline struct hh_heap *chunk_heap(struct chunk *chunk) {
  struct hh_heap *heap = load_relaxed(&chunk->heap);
  return HH_UNLIKELY(load_relaxed(&heap->merged_into)) ? resolve_alias(chunk, heap) : heap;
}

static inline struct hh_heap *heap_of(hh_ref object) {
  return chunk_heap(chunk_of(object));
}

static inline size_t heap_bytes(const struct hh_heap *heap) {
  return load_relaxed(&heap->chunks.bytes);
}

static inline size_t buffer_room(const struct buffer *buffer) {
  return (uintptr_t)buffer->limit - (uintptr_t)buffer->frontier;
}

/* Points the buffer at a new chunk of `heap` with room for `bytes`, for the caller to list. Chunks
 * start at a page and double, so that small heaps stay small. */
struct chunk *refill_buffer(struct buffer *buffer, struct hh_heap *heap, size_t bytes,
                            size_t most_pages);

/* The largest chunk for a list of this size: what its end may waste is a small part of it. */
static inline size_t chunk_pages_for(size_t list_bytes) {
  return list_bytes < (size_t)8 << 20 ? 16 : 64;
}

#endif
