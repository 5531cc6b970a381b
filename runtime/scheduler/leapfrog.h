/* Whom a worker steals from while its task waits at a join. */
#ifndef LEAPFROG_H
#define LEAPFROG_H

#include "worker.h"

struct leapfrog {
  struct offer *awaited; /* NULL once the worker may steal from anyone */
  uint64_t until_ns;
  uint64_t split_ns; /* when the thief was last seen to have offered part of the fork */
};

/* Records that the calling worker has stolen the offer. */
void note_thief(struct offer *offer);

/* Starts one search for a task. `awaited` may be NULL. */
struct leapfrog start_leapfrogging(struct offer *awaited);
/* True if this try must be at a descendant. */
bool keep_leapfrogging(struct leapfrog *leapfrog, uint32_t tries);

/* A worker that is probably running part of the awaited fork, or NULL if none is known yet. */
struct worker *choose_descendant(struct offer *awaited);

#endif
