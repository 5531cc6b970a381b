/* Gathers the runtime's events over the timed region: pauses, heap sizes and, if asked, a trace.
 * Each worker writes only to a log of its own. */
#ifndef HARNESS_OBSERVER_H
#define HARNESS_OBSERVER_H

#include "clock.h"
#include "timeline.h"

#include <hiheap.h>

enum { PAUSE_BUCKETS = 40 };

/* A pause is one worker held by one collection. Bucket i has those of 2^i to 2^(i+1) µs. */
struct pauses {
  uint64_t count, longest_ns;
  uint64_t histogram[PAUSE_BUCKETS];
};

void observer_install(hh_options *options, bool tracing);
/* On each worker's thread. */
void observer_attach(uint32_t worker);
void observer_open(uint64_t start_ns);
void observer_close(uint64_t end_ns);

/* After the run. */
struct pauses observer_pauses(void);
struct timeline observer_heap_sizes(void);

#endif
