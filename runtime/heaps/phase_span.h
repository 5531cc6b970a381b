/* The span of a parallel phase, measured on one worker. Whenever the worker would share work, it
 * sets that work aside with the span so far. Later it winds the span back and does the work itself,
 * as if a helper had taken it at once. */
#ifndef PHASE_SPAN_H
#define PHASE_SPAN_H

#include "../scheduler/worker.h"
#include "worklist.h"

struct deferred_item;

struct deferred_work {
  struct deferred_item *items;
  size_t count, capacity;
  struct span latest; /* the end of the longest path so far */
};

void defer_half(struct deferred_work *deferred, struct worklist *list);
/* Moves one item to the list. False if none is left, and the span is then that of the phase. */
bool resume_deferred_work(struct deferred_work *deferred, struct worklist *list);

#endif
