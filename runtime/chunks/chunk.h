/* Chunks: the runs of pages that heaps are made of. */
#ifndef CHUNK_H
#define CHUNK_H

#include "../base/sync.h"

#include <hiheap.h>

#define PAGE_BYTES ((size_t)1 << HH_PAGE_SHIFT)

enum chunk_state {
  CHUNK_FREE = 0,
  CHUNK_SMALL = 1,  /* many objects, which collections copy */
  CHUNK_LARGE = 2,  /* one object, which they do not */
  CHUNK_OPAQUE = 4, /* large, and without references: a collection need not touch its pages */
  CHUNK_CONDEMNED = 8,
  /* Small and condemned, with several copiers at work: */
  CHUNK_HELD = 16,      /* one of them has it to itself for now */
  CHUNK_CONTESTED = 32, /* none ever will, and they forward its objects by compare-and-swap */
};

/* Kept in a table beside the pages, so that an object may fill its chunk, and a heap's chunks do
 * not all meet in a few cache sets. */
struct chunk {
  _Atomic(struct hh_heap *) heap;
  struct chunk *next, *previous;
  uint32_t pages;
  uint16_t arena;
  _Atomic uint8_t state;
  bool binned; /* the first or last page of a free run; under the arena's lock */
};

struct chunk_list {
  struct chunk *first, *last;
  size_t count;
  _Atomic size_t bytes; /* one writer at a time */
};

/* space.page_chunks, indexed from address 0. */
extern struct chunk **chunks_by_page __attribute__((visibility("hidden")));

/* The paper's address masking, with a table in between so that chunks may have any size. */
static inline struct chunk *chunk_at(const void *address) {
  return chunks_by_page[(uintptr_t)address >> HH_PAGE_SHIFT];
}

static inline struct chunk *chunk_of(hh_ref object) {
  return chunk_at(hh_header(object));
}

static inline size_t chunk_bytes(const struct chunk *chunk) {
  return chunk->pages * PAGE_BYTES;
}

/* Ends the run if there is no memory. The chunk is in no list. */
struct chunk *new_small_chunk(struct hh_heap *heap, size_t pages);
/* Sets *start to where the object's header goes. */
struct chunk *new_large_chunk(struct hh_heap *heap, size_t object_bytes, bool opaque, char **start);
/* For a chunk that the caller has just made. */
void zero_chunk(const struct chunk *chunk);
void free_chunk(struct chunk *chunk);

void append_chunk(struct chunk_list *list, struct chunk *chunk);
void remove_chunk(struct chunk_list *list, struct chunk *chunk);
/* Empties `from`, in constant time. */
void splice_chunks(struct chunk_list *to, struct chunk_list *from);

#endif
