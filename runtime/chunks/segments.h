/* The pool: the free memory that all workers share. It deals out whole segments to the arenas, and
 * large runs of pages, and gives the kernel back what nobody needs. A segment or a run is named by
 * the descriptor of its first page. */
#ifndef SEGMENTS_H
#define SEGMENTS_H

#include "space.h"

bool start_segments(void);
void stop_segments(void);

/* A segment that is resident already, from the caller's NUMA node if it has one; or NULL. */
struct chunk *take_warm_segment(void);
/* These end the run if there is no memory. */
struct chunk *take_segment(void);
struct chunk *take_large_run(size_t pages);
/* For what any of the three returned. */
void return_to_pool(struct chunk *run, size_t pages);

/* Whether a segment's length of pages from `page` on, as far as they belong to a large run that the
 * caller has just taken, are known to be zero. */
bool segment_came_zeroed(const struct chunk *page);

/* Whether the segments in use exceed what the heap's limit allows, because of holes in them. */
bool pool_is_over_budget(void);
/* Gives the kernel the holes between large runs, if enough was freed since the last time. */
void release_pool_holes(void);

/* Counts memory that a collection freed. Once that is several times what is resident, the segments
 * that lay free all along are released; so touching them again is a small part of all costs. */
void age_segments(size_t freed_bytes);
void release_free_segments(void);

#endif
