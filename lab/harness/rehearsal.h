/* One preemption can be longer than the whole critical path. So a run that measures the span is
 * first repeated in fresh processes, and each strand's least time among the runs is used. */
#ifndef HARNESS_REHEARSAL_H
#define HARNESS_REHEARSAL_H

#include <hiheap.h>

struct rehearsals {
  hh_strand *strands;
  size_t capacity;
  uint64_t count;
};

/* Calls `measure` in child processes, one after another. Only while the process has one thread. */
void rehearse(struct rehearsals *rehearsals, void (*measure)(void));

#endif
