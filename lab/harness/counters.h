/* PAPI events, counted on every worker and summed. They count in user mode only. Either
 * counters_papi.c or counters_absent.c is linked. */
#ifndef HARNESS_COUNTERS_H
#define HARNESS_COUNTERS_H

#include <stddef.h>
#include <stdint.h>

struct counter {
  const char *name;
  uint64_t total;
  const char
      *counted_as;   /* the native event used for a preset that this processor lacks, or NULL */
  const char *error; /* why it was not counted, or NULL */
};

struct counters {
  struct counter *items;
  size_t count;
};

/* PAPI's version, or NULL in a build without it. */
const char *counters_library(void);

/* Before the run. The totals and errors in `counters` are final once every worker has stopped. */
void counters_open(struct counters counters);
/* On each worker's thread, in this order. All that is slow happens in the first and the last. */
void counters_attach(void);
void counters_start(void);
void counters_stop(void);

#endif
