/* The slow paths of fork and join: offering forks to thieves, and taking them back. */
#ifndef FORKS_H
#define FORKS_H

#include "worker.h"

/* Calls the right half of an offered fork, in a heap of its own if the manager gives it one. */
uint64_t run_right_half(struct task *task, struct hh_fork fork);

/* Obeys pauses, lets the manager collect, and offers forks if others want them. */
void safe_point(struct task *task);

/* Makes the task's newest offer private again, and joins its heaps. False if it was stolen, or
 * the task has none. */
bool withdraw_offer(struct task *task);

#endif
