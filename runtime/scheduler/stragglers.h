/* Workers that a pause has given up on, and that have not reached a safe point since. */
#ifndef STRAGGLERS_H
#define STRAGGLERS_H

#include "pause.h"

/* How long a leader keeps the others stopped while no further task arrives. */
uint64_t current_patience_ns(void);

/* The leader calls one of these, before it ends the pause. */
void mark_stragglers(const struct pause *pause);
void note_pause_held(void);

/* Whether the pause would have to wait for one. A single load, unless it covers only a subtree. */
bool has_stragglers(const struct pause *pause);

/* Clears the caller's mark, if it has one. True if it was the last straggler. */
bool stop_straggling(void);
/* The last straggler calls this before it goes on with its task. */
void await_next_attempt(void);

#endif
