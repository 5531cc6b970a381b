/* Stopping some of the tasks, so that the heaps that they share can be collected. */
#ifndef PAUSE_H
#define PAUSE_H

#include "worker.h"

/* Covers `owner`, the thieves of its offers at `level` or deeper, and all their thieves in turn. */
struct pause {
  struct task *owner;
  uint32_t level;
  /* Set once the pause holds: every covered task, the caller's included. A stolen task that has
   * not yet begun to run may be among them, and has no leaf. */
  struct task **tasks;
  size_t task_count;
  struct pause *next;
};

/* The fields of hhrt.pauses. */
#define PAUSE_COUNT UINT64_C(0xffff)
#define PAUSE_OF_WHOLE_RUN (UINT64_C(1) << 16) /* one of them covers every task */
#define PAUSE_NEXT_VERSION (UINT64_C(1) << 17) /* added at each change */

enum pause_outcome {
  PAUSE_HOLDS,     /* call end_pause */
  PAUSE_OVERTAKEN, /* another covered the caller, and is over now */
  PAUSE_TIMED_OUT, /* a task has not come to a safe point; it may be waiting for the caller */
};

/* The caller's task must be covered by `pause`. After a time-out, further calls stop nobody and
 * time out at once, until the tasks that were late have reached a safe point. An urgent call waits
 * for that, for up to a second, while the other tasks run on. */
enum pause_outcome try_pause(struct pause *pause, bool urgent);
void end_pause(struct pause *pause);

static inline bool covers_whole_run(const struct pause *pause) {
  return !pause->owner->origin && pause->level == 0;
}

/* Whether the worker is running a task that the pause covers. Never true of the caller. */
bool must_stop(const struct pause *pause, struct worker *worker);

/* These three are for the caller's own task. */
bool is_paused(struct task *task);
/* A safe point: suspends the running task for as long as a pause covers it. True if one did. */
bool obey_pauses(struct task *task);
/* For a task that is not running. */
void wait_out_pauses(struct task *task);

#endif
