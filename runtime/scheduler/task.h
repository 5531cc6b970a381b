/* A task touches the heap only while it is running: between begin or resume, and suspend or end. */
#ifndef TASK_H
#define TASK_H

#include "worker.h"

/* These two wait for every pause that covers the task. */
void begin_task(struct task *task, struct offer *origin);
void resume_task(struct task *task);

void suspend_task(struct task *task);
void end_task(struct task *task);

/* Records the ends of the task's stacks and hands its allocator to the heap, as a suspension does,
 * for a collection that the task itself leads. manager_resume_task undoes it. */
void save_task(struct task *task);

/* Sends the worker's next fork or allocation down the slow path. */
static inline void poke(struct hh_local *local) {
  if (__atomic_load_n(&local->fork_limit, __ATOMIC_SEQ_CST) != UINTPTR_MAX)
    __atomic_store_n(&local->fork_limit, UINTPTR_MAX, __ATOMIC_SEQ_CST);
}

#endif
