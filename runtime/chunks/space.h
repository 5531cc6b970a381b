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
  struct hh_heap ***page_chunks;
};

extern struct space space;

hh_status reserve_space(void);
void unreserve_space(void);

static inline char *chunk_start(const struct chunk *chunk) {
  return space.start + (size_t)(chunk - space.chunks) * PAGE_BYTES;
}

/* The value of hh_local.page_chunks, which is indexed from address 0. */
static inline struct hh_heap ***biased_page_chunks(void) {
  uintptr_t bias = ((uintptr_t)space.start >> HH_PAGE_SHIFT) * sizeof *space.page_chunks;
  return (struct hh_heap ***)((uintptr_t)space.page_chunks - bias);
}

#endif
