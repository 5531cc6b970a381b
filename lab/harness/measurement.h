/* One benchmark's set-up, warm-up, timed region and verification, inside the runtime. */
#ifndef HARNESS_MEASUREMENT_H
#define HARNESS_MEASUREMENT_H

#include "clock.h"
#include "counters.h"
#include "rehearsal.h"
#include "request.h"

struct measurement {
  const struct request *request;
  struct trial trial;
  struct counters counters;
  struct rehearsals rehearsals; /* of a span */
  struct interval region;
  uint64_t primed_bytes, first_heap_bytes, first_rss_bytes;
  hh_stats stats; /* of the timed region, as is the next */
  uint64_t max_rss_bytes;
  const char *fault; /* what is wrong with the answer, or NULL */
};

/* The root task; `env` is a struct measurement. */
void measurement_run(void *env);

#endif
