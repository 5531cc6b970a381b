/* A pause is the time for which a collection kept one worker from its task. Every pause is kept, so
 * that the percentiles are exact. */
#ifndef HARNESS_PAUSES_H
#define HARNESS_PAUSES_H

#include "clock.h"

#include <stdbool.h>
#include <stddef.h>

enum { PAUSE_BUCKETS = 40 };

/* One worker's pauses. Zero is an empty list. */
struct pause_list {
  struct interval *items;
  size_t count, capacity;
  bool incomplete; /* for lack of memory */
};

void pause_list_add(struct pause_list *list, struct interval pause);
void pause_list_add_all(struct pause_list *list, const struct pause_list *more);

/* A percentile is the shortest pause that at least that share of the pauses do not exceed. */
struct pause_summary {
  uint64_t count, median_ns, p99_ns, longest_ns;
  uint64_t histogram[PAUSE_BUCKETS]; /* bucket i counts those of 2^i to 2^(i+1) µs */
};

/* Of the pauses that began at `from_ns` or later. Reorders the list. */
struct pause_summary pause_summary(struct pause_list *list, uint64_t from_ns);

#endif
