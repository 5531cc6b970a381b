/* Runs of pages, for chunks. Any worker may return a run that any other took. */
#ifndef ARENA_H
#define ARENA_H

#include "space.h"

#define MOST_ARENA_PAGES (SEGMENT_PAGES / 4)

bool start_arenas(void);
void stop_arenas(void);

/* Sets the descriptor's `pages` and `arena`. Ends the run if there is no memory. */
struct chunk *take_pages(size_t pages);
/* The same, with `most` pages unless a shorter run saves memory. At most MOST_ARENA_PAGES. */
struct chunk *take_some_pages(size_t least, size_t most);
/* A run of at most MOST_ARENA_PAGES may be returned in parts, each with its `pages` and `arena`. */
void return_pages(struct chunk *run);

#endif
