/* Work and span, measured on one worker: the clock of the longest path is wound back for the right
 * half of each fork, and the later of the two halves stands at the join. */
#ifndef SPAN_H
#define SPAN_H

#include "worker.h"

void reset_span(void);
struct span read_span(void);
/* Returns the span of the left half. */
struct span rewind_span(struct span at_fork);
struct span later_span(struct span a, struct span b);
void join_span(struct span left);
/* Around a collection, with the count of its time, so that it may have strands of its own.
 * The simulator counts the time between the two calls as collecting. */
void mark_collection(bool begins);

/* Time under a lock that all workers need, or with the world stopped. */
void add_exclusive_time(uint64_t ns);

void complete_span_stats(hh_stats *stats);

#endif
