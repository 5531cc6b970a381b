/* When to collect. Every system of ours uses these rules; docs/architecture.md derives the bound.
 */
#ifndef SIZING_H
#define SIZING_H

#include "heap.h"

void start_sizing(void);

/* For what one task can collect alone. These count the object that is about to be allocated. */
bool leaf_is_due(size_t bytes, struct survivors survivors);
/* For a shared heap, by what has been promoted into it. Under its lock. */
bool subtree_is_due(const struct hh_heap *heap);
bool world_is_due(void);

void schedule_world(struct survivors survivors);
/* After a pause that some task did not answer. */
void postpone_world(void);

#endif
