/* What the scheduler asks of a memory manager. Each system links exactly one. */
#ifndef MANAGER_H
#define MANAGER_H

#include <hiheap.h>

struct offer;
struct task;
struct worker;

struct manager_traits {
  uint32_t policies;     /* those that can be switched */
  uint32_t spare_offers; /* forks that a worker keeps on offer while nobody is idle */
  bool sequential;
};

extern const struct manager_traits manager_traits;

/* On the thread that called hh_run, before the workers start and after they end. */
hh_status manager_start(void);
void manager_stop(void);

/* On each worker's own thread. */
void manager_start_worker(struct worker *worker);
void manager_stop_worker(struct worker *worker);

/* The life of a task: the root task, or a stolen fork. It is created, then resumed and suspended
 * any number of times. A stolen one is suspended and finished once its result is in task->origin.
 */
void manager_create_task(struct task *task);
void manager_resume_task(struct task *task);
void manager_suspend_task(struct task *task);
void manager_finish_task(struct task *task);

/* A fork is about to become visible to thieves. */
void manager_offer(struct task *task, struct offer *offer);
/* The left half has finished and the right is about to run here, apart from it. Only called with
 * HH_LAZY_SPLIT off, so a manager without that policy need not define it. */
void manager_start_right(struct task *task, struct offer *offer) __attribute__((weak));
/* A half of the offered fork with this code has returned. Only called if it is defined. */
void manager_end_half(struct task *task, uintptr_t code) __attribute__((weak));
/* No thief has it, or its thief has finished. */
void manager_join(struct task *task, struct offer *offer);

/* A chance to collect, and an order to. */
void manager_poll(struct task *task);
void manager_collect(struct task *task);

/* Sets the heap sizes, and HH_NOT_MEASURED where this system has no such count. */
void manager_complete_stats(hh_stats *stats);
void manager_reset_stats(void);

#endif
