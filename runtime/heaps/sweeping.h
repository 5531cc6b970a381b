/* The last phase of a collection, in which each chunk is freed or kept. One that is kept becomes
 * old, and gets the label of the heap that owns it. */
#ifndef SWEEPING_H
#define SWEEPING_H

#include "phase.h"

enum sweep {
  SWEEP_YOUNG,  /* frees the young chunks that are not marked */
  SWEEP_ALL,    /* frees all the chunks that are not marked */
  SWEEP_NOTHING /* tenures the young chunks as they are */
};

void sweep_zone(struct zone *zone, enum sweep sweep);

void keep_chunk(struct collector *collector, struct chunk *chunk);
void release_dead_chunk(struct collector *collector, struct chunk *chunk);
/* Counts what is marked in the chunk, if it is young, and clears its mark bits. */
void retire_marks(struct collector *collector, const struct chunk *chunk);

#endif
