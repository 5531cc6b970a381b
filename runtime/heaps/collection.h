/* A collection from start to end, led by the running task. */
#ifndef COLLECTION_H
#define COLLECTION_H

#include "../scheduler/pause.h"
#include "sizing.h"
#include "zone.h"

/* Collects the task's leaf, with the roots from `roots_begin` up. No other task stops. */
struct harvest collect_leaf(struct task *task, hh_ref **roots_begin, bool parallel);

/* Frees all that is in the leaf, which the caller knows to be garbage. */
void drop_leaf(struct task *task);

/* A collection of heaps that other tasks use. */
struct shared_collection {
  struct task *owner; /* with `level`, whom to pause: see struct pause */
  uint32_t level;
  bool parallel;
  bool urgent; /* worth a long wait for a task that does not answer */
  void (*add_heaps)(struct zone *zone);
  /* Called while the pause still holds. */
  void (*conclude)(const struct zone *zone, struct harvest harvest);
};

enum pause_outcome collect_shared(struct task *task, const struct shared_collection *collection);

void reset_patience(void);

/* At the end of the last collection that this worker led, before others could allocate again. */
extern __thread size_t committed_after_collection;

#endif
