/* Which parts of the space are taken, and where a new run of pages is best put.
 *
 * A segment has 64 blocks, so one word says which of them are taken. A segment is one of:
 *   held  some block is taken;
 *   warm  none is, and its pages are resident, on the NUMA node that first touched them;
 *   cold  none is, and its pages are not resident, so they read as zero.
 * Nothing here locks or calls the kernel: segments.c does both. */
#ifndef SEGMENT_MAP_H
#define SEGMENT_MAP_H

#include "index_set.h"
#include "space.h"

#define SEGMENT_BLOCKS ((size_t)64)
#define BLOCK_BYTES (SEGMENT_BYTES / SEGMENT_BLOCKS)
#define BLOCK_PAGES (SEGMENT_PAGES / SEGMENT_BLOCKS)

struct segment {
  uint64_t taken_blocks;
  uint32_t node;
  bool resident;
  atomic_bool zeroed; /* no block has been returned since it was cold */
};

struct segment_map {
  struct segment *segments;
  size_t capacity;
  size_t frontier; /* segments from here on have never been taken, and are in no set */
  size_t held_count, warm_count;
  struct index_set with_room; /* those with a free block */
  struct index_set cold;
  struct index_set *warm; /* by node */
  uint32_t nodes;
  /* For each group of segments: no row of so many free blocks starts in it. 0 if unknown. */
  uint16_t *too_long;
};

bool create_segment_map(struct segment_map *map, size_t capacity, uint32_t nodes);
void destroy_segment_map(struct segment_map *map);

/* These return the first block of a free place for a worker on `node`, or NO_INDEX. */
size_t find_warm_segment(struct segment_map *map, uint32_t node);
size_t find_cold_segment(struct segment_map *map);
size_t find_blocks(struct segment_map *map, size_t count, uint32_t node);
/* The one that the searches above would reach last. */
size_t find_spare_segment(struct segment_map *map);

void mark_taken(struct segment_map *map, size_t first, size_t count, uint32_t node);
/* `released`: the blocks are whole segments, whose pages the kernel has taken back. */
void mark_free(struct segment_map *map, size_t first, size_t count, bool released);

#endif
