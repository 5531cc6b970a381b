/* The space: the one range of addresses that holds all heaps, and the side tables that describe its
 * pages. All are reserved when the run starts, and committed together, from the low end up. */
#ifndef SPACE_H
#define SPACE_H

#include "chunk.h"

/* The unit in which the space is committed, dealt to workers, and given back to the kernel. */
#define SEGMENT_BYTES ((size_t)2 << 20)
#define SEGMENT_PAGES (SEGMENT_BYTES / PAGE_BYTES)

#define MARK_BYTES_PER_PAGE (PAGE_BYTES / 64)
#define TABLE_BYTES_PER_PAGE                                                                       \
  (sizeof(struct chunk) + sizeof(struct chunk *) + sizeof(uintptr_t) + MARK_BYTES_PER_PAGE)

struct space {
  _Alignas(CACHE_LINE) char *start;
  size_t bytes;
  /* These three are by page, counted from `start`. */
  struct chunk *chunks;
  struct chunk **page_chunks;
  _Atomic uintptr_t *labels;
  uint8_t *marks; /* a bit for each word, counted from `start`; all zero for free pages */
};

extern struct space space;
/* space.marks, indexed by address / 64. */
extern uint8_t *marks_by_address __attribute__((visibility("hidden")));

hh_status reserve_space(void);
void unreserve_space(void);
/* Makes the first `bytes` of the space usable. False if the system refuses. One caller at a time.
 */
bool commit_space(size_t bytes);
/* Tells the simulator, if this is one, that these pages and their side tables will be touched. */
void note_space_taken(size_t offset, size_t bytes);

static inline char *chunk_start(const struct chunk *chunk) {
  return space.start + (size_t)(chunk - space.chunks) * PAGE_BYTES;
}

static inline uintptr_t chunk_label(const struct chunk *chunk) {
  return load_relaxed(&space.labels[chunk - space.chunks]);
}

static inline void set_label(const struct chunk *chunk, uintptr_t label) {
  _Atomic uintptr_t *labels = space.labels + (chunk - space.chunks);
  size_t pages = load_relaxed(&chunk->state) & CHUNK_LARGE ? 1 : chunk->pages;
  for (size_t i = 0; i < pages; i++)
    store_relaxed(&labels[i], label);
}

/* What so many bytes of chunks take together with their share of the side tables. */
static inline size_t with_side_tables(size_t bytes) {
  return bytes + bytes / PAGE_BYTES * TABLE_BYTES_PER_PAGE;
}

#endif
