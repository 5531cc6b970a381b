/* A span is the longest of thousands of paths, so it finds every interruption of the run. The
 * measurement is therefore rehearsed in fresh processes, and each strand counts its least time. */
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
