#include "task.h"

#include "lineage.h"
#include "pause.h"
#include "stragglers.h"

static void publish(struct task *newest, bool running) {
  struct worker *worker = this_worker;
  spin_lock(&worker->task_lock);
  /* Release: pairs with list_whole_run, which takes no lock. */
  __atomic_store_n(&worker->task, newest, __ATOMIC_RELEASE);
  atomic_store(&worker->running, running);
  spin_unlock(&worker->task_lock);
  stop_straggling();
}

/* A worker that starts a pause announces it and then reads `running`; this writes `running` and
 * then looks for pauses. All four accesses are sequentially consistent, so either the leader sees
 * this task running, and waits, or this task sees the pause. */
static void start_running(struct task *task) {
  for (publish(task, true); is_paused(task); publish(task, true)) {
    publish(task, false);
    wait_out_pauses(task);
  }
  poke(&hh_local);
}

void begin_task(struct task *task, struct offer *origin) {
  struct worker *worker = this_worker;
  struct offer *offers = worker->offers + (hh_local.forks - worker->forks);
  *task = (struct task){.origin = origin,
                        .below = worker->task,
                        .roots_begin = hh_local.roots,
                        .roots_end = hh_local.roots,
                        .offers_begin = offers,
                        .offers_end = offers};
  join_lineage(task);
  worker->unwanted_offers = 0;
  start_running(task);
  manager_create_task(task);
  manager_resume_task(task);
}

void resume_task(struct task *task) {
  start_running(task);
  manager_resume_task(task);
}

void save_task(struct task *task) {
  task->roots_end = hh_local.roots;
  task->offers_end = this_worker->offers + (hh_local.first_private_fork - this_worker->forks);
  manager_suspend_task(task);
}

void suspend_task(struct task *task) {
  save_task(task);
  publish(task, false);
}

void end_task(struct task *task) {
  save_task(task);
  if (task->origin)
    manager_finish_task(task);
  publish(task->below, false);
}

struct task *require_task(const char *function) {
  if (!this_worker || !load_relaxed(&this_worker->running))
    runtime_fail(HH_BAD_OPTION, "%s was called outside a task of hh_run", function);
  return this_worker->task;
}

void require_no_forks(const char *function) {
  if (require_task(function)->origin || hh_local.forks != this_worker->forks)
    runtime_fail(HH_BAD_OPTION, "%s was called inside a fork", function);
}
