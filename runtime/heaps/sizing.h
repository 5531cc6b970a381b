/* When to collect. docs/collector.md states the rule, and derives the bound on memory. */
#ifndef SIZING_H
#define SIZING_H

#include <hiheap.h>

void start_sizing(void);
/* How much a worker allocates between two young collections. */
size_t nursery_bytes(void);
size_t largest_chunk_pages(void);

/* How much young data `workers` workers may gather before it is collected. `roots` is the number
 * that the collection will scan. In the paper's family all data is young, and `live_bytes` is what
 * the last collection kept. */
size_t young_budget(size_t live_bytes, size_t workers, size_t roots);
/* The size at which heaps are due for a full collection, after one that kept `live_bytes`. */
size_t full_threshold(size_t live_bytes, size_t workers, size_t roots);
/* How much dead space between live objects a full collection may leave. */
size_t tolerated_waste(size_t live_bytes, size_t workers);
/* How many young collections may tenure their data untraced, after one that traced this much. */
uint32_t untraced_collections_after(size_t young_bytes, size_t traced_bytes);

/* Whether the calling task should collect `heap` alone, if it held `young_bytes`. This and the next
 * count the object that is about to be allocated. */
bool leaf_is_due(const struct hh_heap *heap, size_t young_bytes, hh_ref *const *roots_begin);
/* The world is all heaps together. */
bool world_is_due(void);
/* After a full collection of the world. */
void schedule_world(size_t live_bytes, size_t roots);

size_t peak_live_bytes(void);
void reset_peak_live_bytes(void);

#endif
