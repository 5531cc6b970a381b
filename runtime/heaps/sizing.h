/* When to collect. Every system of ours uses these rules; docs/architecture.md derives the bound.
 */
#ifndef SIZING_H
#define SIZING_H

#include "heap.h"

/* What became of the bytes that the heaps had gained since their last collections. */
enum yield {
  YIELD_GARBAGE,
  YIELD_LIVE_ARRAYS,  /* most survived, and cost little */
  YIELD_LIVE_OBJECTS, /* much survived, and had to be copied */
};

struct harvest {
  struct survivors survivors; /* with the cost of this collection */
  size_t freed_bytes;
  enum yield yield;
};

void start_sizing(void);
size_t nursery_bytes(void);

enum yield judge_yield(size_t gained_bytes, size_t freed_bytes, struct survivors survivors);
/* What is growing will cost more next time, and yield as little. */
size_t expected_cost(size_t cost, enum yield yield);

/* For what one task can collect alone. These count the object that is about to be allocated. */
bool leaf_is_due(size_t bytes, struct survivors survivors);
/* For a shared heap, by what has been promoted into it. Under its lock. */
bool subtree_is_due(const struct hh_heap *heap);
/* `published_bytes`: what writes have promoted into the root. That is likely to last, and an early
 * look at small objects would copy it, so it counts against one. */
bool world_is_due(size_t published_bytes);

/* After the calling worker has collected a leaf below the root. */
void schedule_leaves(struct harvest harvest);
/* Likewise, a shared heap. */
void schedule_subtrees(struct harvest harvest);
void schedule_world(struct harvest harvest);
/* After a pause that some task did not answer. */
void postpone_world(void);

#endif
