/* A collection from start to end, led by the running task. */
#ifndef COLLECTION_H
#define COLLECTION_H

#include "../scheduler/pause.h"
#include "zone.h"

/* In the paper's family, each of these copies all that is live. */
enum collection_kind {
  COLLECT_YOUNG,
  COLLECT_FULL,
  COLLECT_THOROUGHLY, /* full, and it compacts however little that gains */
};

/* Collects the task's leaf, which is not merged, with the roots from `roots_begin` up. No other
 * task stops. */
void collect_leaf(struct task *task, hh_ref **roots_begin, enum collection_kind kind);

/* Frees all that is in the leaf, which the caller knows to be garbage. */
void drop_leaf(struct task *task);

/* A collection of heaps that other tasks use. */
struct shared_collection {
  struct hh_heap *top;
  struct task *owner; /* the task that made `top`: it and the thieves below `top` are paused */
  enum collection_kind kind;
  bool urgent; /* worth a long wait for a task that does not answer */
  void (*add_heaps)(struct zone *zone);
};

enum pause_outcome collect_shared(struct task *task, const struct shared_collection *collection);

/* At the end of the last collection that this worker led, before others could allocate again. */
extern __thread size_t committed_after_collection;

#endif
