/* A stolen task descends from the one that forked it. A list-like program makes that chain as long
 * as its input, so each task also has a shortcut to an ancestor, placed as in a skew-binary
 * random-access list: any ancestor is then a logarithmic number of steps away. */
#ifndef LINEAGE_H
#define LINEAGE_H

#include "worker.h"

/* Once the task has its origin. */
static inline void join_lineage(struct task *task) {
  if (!task->origin) {
    task->generation = 0;
    task->shortcut = task;
    return;
  }
  const struct task *parent = task->origin->task, *near = parent->shortcut, *far = near->shortcut;
  task->generation = parent->generation + 1;
  bool strides_match = parent->generation - near->generation == near->generation - far->generation;
  task->shortcut = strides_match ? far : parent;
}

/* The task itself, if it is of that generation or an earlier one. A task outlives the thieves of
 * its offers, so this is safe from any live task. */
static inline const struct task *ancestor_of(const struct task *task, size_t generation) {
  while (task->generation > generation)
    task = task->shortcut->generation >= generation ? task->shortcut : task->origin->task;
  return task;
}

#endif
