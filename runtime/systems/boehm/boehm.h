/* What the parts of the Boehm manager share. */
#ifndef BOEHM_H
#define BOEHM_H

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS

#include "../../scheduler/worker.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

/* roots.c: what the collector would not find on the stacks. */
void roots_install(void);
void roots_add_worker(struct worker *worker);
void roots_remove_worker(struct worker *worker);
/* On a worker that is not in the middle of a join. */
void roots_forget_joined_result(void);

/* collections.c: when to collect, and what each collection cost. */
void collections_install(void);
/* Collects now, whatever the rule says. */
void collections_force(void);
/* So many bytes were taken for objects with references. */
void collections_note_scanned(size_t bytes);

/* pages.c: the collector's memory, and the limit on it. */
/* Set around each call in which the collector may map memory. */
extern __thread bool in_collector;
/* Before the collector starts. */
void pages_prepare(void);
/* With the collector's lock: sets its heap limit from hhrt.options and the size of its tables. */
void pages_apply_limit(void);

/* With the collector's lock. */
static inline struct GC_prof_stats_s collector_stats(void) {
  struct GC_prof_stats_s stats;
  GC_get_prof_stats_unsafe(&stats, sizeof stats);
  return stats;
}

#endif
