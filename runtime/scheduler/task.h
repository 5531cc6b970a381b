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

/* A fork goes the slow way if the stack pointer is below fork_limit, as it always is below this. */
#define POKED UINTPTR_MAX

/* Asks a worker to come to a safe point: its next fork, join or new chunk is one. */
static inline void poke(struct hh_local *local) {
  if (__atomic_load_n(SEEN_READ(&local->fork_limit), __ATOMIC_SEQ_CST) != POKED)
    __atomic_store_n(SEEN_WRITE(&local->fork_limit), POKED, __ATOMIC_SEQ_CST);
}

#endif
