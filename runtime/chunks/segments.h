/* Segments: huge pages, pooled by NUMA node, and given back to the kernel when nobody needs them.
 * A segment is named by the descriptor of its first page. */
#ifndef SEGMENTS_H
#define SEGMENTS_H

#include "../base/mapping.h"
#include "chunk.h"

#define SEGMENT_PAGES (HUGE_PAGE_BYTES / PAGE_BYTES)

bool start_segments(void);
void stop_segments(void);

/* Adjacent ones, from the caller's node if it has them. Ends the run if no node does. */
struct chunk *take_segments(size_t count);
void return_segments(struct chunk *first, size_t count);
/* For a segment that the caller has just taken. */
bool segment_came_zeroed(const struct chunk *segment);

/* Counts memory that a collection freed. Once that is several times what is resident, the segments
 * that lay free all along are released; so touching them again is a small part of all costs. */
void age_segments(size_t freed_bytes);
void release_free_segments(void);

#endif
