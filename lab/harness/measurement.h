/* One benchmark's set-up, warm-up, timed region and verification, inside the runtime. */
#ifndef HARNESS_MEASUREMENT_H
#define HARNESS_MEASUREMENT_H

#include "clock.h"
#include "counters.h"
#include "process_usage.h"
#include "rehearsal.h"
#include "request.h"

struct measurement {
  const struct request *request;
  struct trial trial;
  struct counters counters;
  struct rehearsals rehearsals; /* of a span */
  struct interval region;
  uint64_t primed_bytes, first_heap_bytes, first_rss_bytes;
  /* Of the timed region. */
  hh_stats stats;
  uint64_t max_rss_bytes;
  struct process_usage usage;
  struct page_use pages; /* at its end */
  struct hh_simulation_report simulation;
  const char *fault; /* what is wrong with the answer, or NULL */
};

/* The root task; `env` is a struct measurement. */
void measurement_run(void *env);

#endif
