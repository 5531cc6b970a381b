/* Stopping some of the tasks, so that the heaps that they share can be collected. */
#ifndef PAUSE_H
#define PAUSE_H

#include "worker.h"

/* Covers `owner`, the thieves of its offers at `level` or deeper, and all their thieves in turn. */
struct pause {
  struct task *owner;
  uint32_t level;
  /* Set by begin_pause: every covered task, the caller's included. */
  struct task **tasks;
  size_t task_count;
  struct pause *next;
};

enum pause_outcome {
  PAUSE_HOLDS,     /* call end_pause */
  PAUSE_OVERTAKEN, /* another covered the caller, and is over now */
  PAUSE_TIMED_OUT, /* a task did not call the runtime in time; it may be waiting for the caller */
};

/* The caller's task must be covered by `pause`. */
enum pause_outcome begin_pause(struct pause *pause, uint64_t patience_ns);
void end_pause(struct pause *pause);

bool is_paused(const struct task *task);
/* A safe point: suspends the running task for as long as a pause covers it. */
void obey_pauses(struct task *task);

#endif
