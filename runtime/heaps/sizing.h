/* When to collect. docs/collector.md states the rule, and derives the bound on memory. */
#ifndef SIZING_H
#define SIZING_H

#include <hiheap.h>

/* What a collection found among the young data. */
struct survival {
  size_t young_bytes;
  size_t traced_bytes; /* the objects that it had to copy, mark or scan */
  uint64_t epoch;      /* how often the world had been collected by then */
};

void start_sizing(void);
/* The least that a worker allocates between two young collections of its own. */
size_t nursery_bytes(void);
size_t largest_chunk_pages(void);

/* The size at which heaps are due for a full collection, after one that kept `live_bytes`. */
size_t full_threshold(size_t live_bytes, size_t workers, size_t roots);
/* How much dead space between live objects a full collection may leave. */
size_t tolerated_waste(size_t live_bytes, size_t workers);

/* The next three count the object that the calling worker is about to allocate. */

/* Whether the calling task should collect `heap` alone, if it held `young_bytes`. */
bool leaf_is_due(const struct hh_heap *heap, size_t young_bytes, hh_ref *const *roots_begin);
/* Whether what has been merged into `heap` is worth pausing the tasks below it. */
bool shared_heap_is_due(const struct hh_heap *heap);
/* The world is all heaps together. */
bool world_is_due(void);

/* After a young collection of `heap`, which has left it and its descendants `bytes` of old data.
 * Their `weight` is at most what a full collection would trace. */
bool old_data_is_due(const struct hh_heap *heap, size_t bytes, size_t weight);

/* Leaves are short-lived, so what their collections have found is kept with the worker. */
extern __thread struct survival leaf_survival;

void note_survival(struct survival *survival, size_t young_bytes, size_t traced_bytes);
/* After a full collection of the world. `live_bytes` includes the object about to be allocated. */
void schedule_world(size_t live_bytes, size_t roots, size_t young_bytes, size_t traced_bytes);

void note_live_bytes(size_t live_bytes);
size_t peak_live_bytes(void);
void reset_peak_live_bytes(void);

#endif
