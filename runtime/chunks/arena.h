/* Each worker's free pages. A run goes back to the arena that it came from, so memory stays near
 * the worker whose cache last held it. */
#ifndef ARENA_H
#define ARENA_H

#include "chunk.h"

bool start_arenas(void);
void stop_arenas(void);

/* Sets the descriptor's `pages` and `arena`. Ends the run if there is no memory. */
struct chunk *take_pages(size_t pages);
void return_pages(struct chunk *run);

#endif
