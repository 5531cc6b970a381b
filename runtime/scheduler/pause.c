#include "pause.h"

#include "lineage.h"
#include "task.h"
#include "waiting.h"

#include <stdlib.h>

/* Taken only while some pause exists, or to start one. */
static struct spinlock registry_lock;
static struct pause *registry;

static bool covers(const struct pause *pause, const struct task *task) {
  if (task == pause->owner)
    return true;
  const struct offer *origin = ancestor_of(task, pause->owner->generation + 1)->origin;
  return origin && origin->task == pause->owner && origin->level >= pause->level;
}

static bool registry_covers(const struct task *task) {
  for (const struct pause *pause = registry; pause; pause = pause->next)
    if (covers(pause, task))
      return true;
  return false;
}

bool is_paused(const struct task *task) {
  if (HH_LIKELY(atomic_load(&hhrt.pauses) == 0))
    return false;
  spin_lock(&registry_lock);
  bool paused = registry_covers(task);
  spin_unlock(&registry_lock);
  return paused;
}

void obey_pauses(struct task *task) {
  if (is_paused(task)) {
    suspend_task(task);
    resume_task(task);
  }
}

/* Refused to a task that is itself covered. So of two leaders at most one waits for the other. */
static bool announce(struct pause *pause) {
  spin_lock(&registry_lock);
  bool allowed = !registry_covers(this_worker->task);
  if (allowed) {
    pause->next = registry;
    registry = pause;
    atomic_fetch_add(&hhrt.pauses, 1);
  }
  spin_unlock(&registry_lock);
  return allowed;
}

static bool must_stop(const struct pause *pause, struct worker *worker) {
  if (worker == this_worker)
    return false;
  spin_lock(&worker->task_lock);
  bool running = worker->running && covers(pause, worker->task);
  spin_unlock(&worker->task_lock);
  if (running)
    poke(worker->local);
  return running;
}

static bool await_stop(const struct pause *pause, uint64_t patience_ns) {
  /* All are asked before any is waited for. */
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    must_stop(pause, &hhrt.workers[i]);
  uint64_t deadline_ns = monotonic_ns() + patience_ns;
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    for (uint32_t turns = 0; must_stop(pause, &hhrt.workers[i]); spin(&turns))
      if (monotonic_ns() > deadline_ns)
        return false;
  }
  return true;
}

static void list_tasks(struct pause *pause) {
  size_t capacity = 0;
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    struct worker *worker = &hhrt.workers[i];
    spin_lock(&worker->task_lock);
    for (struct task *task = worker->task; task; task = task->below) {
      if (!covers(pause, task))
        continue;
      if (pause->task_count == capacity) {
        capacity = 2 * capacity + hhrt.worker_count;
        pause->tasks = resize_record(pause->tasks, capacity * sizeof(struct task *));
      }
      pause->tasks[pause->task_count++] = task;
    }
    spin_unlock(&worker->task_lock);
  }
}

enum pause_outcome begin_pause(struct pause *pause, uint64_t patience_ns) {
  pause->tasks = NULL;
  pause->task_count = 0;
  if (!announce(pause)) {
    obey_pauses(this_worker->task);
    return PAUSE_OVERTAKEN;
  }
  hh_check_window();
  if (!await_stop(pause, patience_ns)) {
    end_pause(pause);
    return PAUSE_TIMED_OUT;
  }
  list_tasks(pause);
  return PAUSE_HOLDS;
}

void end_pause(struct pause *pause) {
  free(pause->tasks);
  spin_lock(&registry_lock);
  struct pause **link = &registry;
  while (*link != pause)
    link = &(*link)->next;
  *link = pause->next;
  atomic_fetch_sub(&hhrt.pauses, 1);
  spin_unlock(&registry_lock);
  wake_paused_workers();
}
