/* Gathers the runtime's events over the timed region: pauses, heap sizes and, if asked, a trace.
 * Each worker writes only to a log of its own. */
#ifndef HARNESS_OBSERVER_H
#define HARNESS_OBSERVER_H

#include "pauses.h"
#include "timeline.h"

#include <hiheap.h>

void observer_install(hh_options *options, bool tracing);
/* On each worker's thread. */
void observer_attach(uint32_t worker);
void observer_open(uint64_t start_ns);
void observer_close(uint64_t end_ns);
/* Notes the time at which the benchmark first says that its steady phase begins. */
void observer_begin_steady_phase(void);

/* After the run. */
struct pause_list *observer_pauses(void);
uint64_t observer_steady_ns(void); /* 0 without a steady phase */
struct timeline observer_heap_sizes(void);

#endif
