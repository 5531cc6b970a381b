/* The one range of addresses that holds all heaps, and the tables that describe its pages. */
#ifndef SPACE_H
#define SPACE_H

#include "chunk.h"

struct space {
  _Alignas(CACHE_LINE) char *start;
  size_t bytes;
  size_t machine_bytes; /* memory and swap */
  /* Both by page, counted from `start`. */
  struct chunk *chunks;
  struct chunk **page_chunks;
  uint8_t *marks; /* a bit for each word, counted from `start`; all zero for free pages */
};

#define MARK_BYTES_PER_PAGE (PAGE_BYTES / 64)

extern struct space space;
/* space.marks, indexed by address / 64. */
extern uint8_t *marks_by_address __attribute__((visibility("hidden")));

hh_status reserve_space(void);
void unreserve_space(void);

static inline char *chunk_start(const struct chunk *chunk) {
  return space.start + (size_t)(chunk - space.chunks) * PAGE_BYTES;
}

#endif
