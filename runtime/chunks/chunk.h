/* Chunks: the runs of pages that heaps are made of. A small chunk holds many objects, and a large
 * chunk holds one. */
#ifndef CHUNK_H
#define CHUNK_H

#include "../base/sync.h"

#include <hiheap.h>

#define PAGE_BYTES ((size_t)1 << HH_PAGE_SHIFT)

enum chunk_state {
  CHUNK_FREE = 0,
  CHUNK_SMALL = 1,
  CHUNK_LARGE = 2,
  CHUNK_OPAQUE = 4, /* large, and without references: a collection need not touch its pages */
  /* The rest hold only during a collection. */
  CHUNK_MARKED = 8,     /* it holds a live object that has not been copied out */
  CHUNK_HELD = 16,      /* one copying worker has it to itself for now */
  CHUNK_CONTESTED = 32, /* none ever will, and they forward its objects by compare-and-swap */
};

#define CHUNK_KIND (CHUNK_SMALL | CHUNK_LARGE | CHUNK_OPAQUE)

/* During a full collection, the label of a small chunk has these bits too. */
#define LABEL_MARKED ((uintptr_t)2)  /* follows CHUNK_MARKED, and is cheaper to test */
#define LABEL_SLIDING ((uintptr_t)4) /* it is being compacted */
#define LABEL_FLAGS (HH_OLD | LABEL_MARKED | LABEL_SLIDING)

/* Kept in a table beside the pages, so that an object may fill its chunk, and a heap's chunks do
 * not all meet in a few cache sets. */
struct chunk {
  struct chunk *next;
  union {
    struct chunk *previous;   /* while it is free */
    struct chunk *next_batch; /* while it is the first of a batch: see chunk_list.h */
  };
  uint32_t pages;
  uint16_t arena;
  _Atomic uint8_t state;
  bool binned; /* the first or last page of a free run; under the arena's lock */
};

/* space.page_chunks, indexed from address 0. */
extern struct chunk **chunks_by_page __attribute__((visibility("hidden")));

/* The paper's address masking, with a table in between so that chunks may have any size. Of an
 * opaque chunk, only the first page is in the table. */
static inline struct chunk *chunk_at(const void *address) {
  return chunks_by_page[(uintptr_t)address >> HH_PAGE_SHIFT];
}

static inline struct chunk *chunk_of(hh_ref object) {
  return chunk_at(hh_header(object));
}

/* space.labels, indexed from address 0. Write barriers and collectors mostly need only an object's
 * label, and this gives it in one load. Each page of a small chunk has the label, and the first of
 * a large. */
extern _Atomic uintptr_t *labels_by_page __attribute__((visibility("hidden")));

static inline uintptr_t label_of(hh_ref object) {
  return load_relaxed(&labels_by_page[(uintptr_t)hh_header(object) >> HH_PAGE_SHIFT]);
}

static inline size_t chunk_bytes(const struct chunk *chunk) {
  return chunk->pages * PAGE_BYTES;
}

/* These two end the run if there is no memory. The chunk is in no list. */
struct chunk *new_small_chunk(uintptr_t label, size_t least_pages, size_t most_pages);
struct chunk *new_large_chunk(uintptr_t label, size_t object_bytes, bool opaque);
/* The object of a large chunk. */
hh_ref large_object(const struct chunk *chunk);
/* For a chunk that the caller has just made. */
void zero_large_object(const struct chunk *chunk);
/* Frees the pages of a small chunk that lie wholly after `end`, which is past its start. */
void trim_chunk(struct chunk *chunk, const char *end);
void free_chunk(struct chunk *chunk);

#endif
