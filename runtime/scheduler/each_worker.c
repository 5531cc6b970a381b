#include "each_worker.h"

#include "sleep.h"

static struct {
  void (*function)(uint32_t worker, void *env);
  void *env;
  _Atomic uint32_t workers_left;
} current;

void run_action(void) {
  this_worker->actions_done++;
  current.function(this_worker->index, current.env);
  if (atomic_fetch_sub(&current.workers_left, 1) == 1 && this_worker->index != 0)
    futex_wake_all(&current.workers_left);
}

/* Outside all forks, every other worker is a thief or is about to become one. */
void hh_on_each_worker(void (*action)(uint32_t worker, void *env), void *env) {
  require_no_forks("hh_on_each_worker");
  current.function = action;
  current.env = env;
  atomic_store(&current.workers_left, hhrt.worker_count);
  atomic_fetch_add(&hhrt.actions, 1);
  wake_sleepers(ASLEEP_AS_THIEF, hhrt.worker_count);
  run_action();
  for (uint32_t seen; (seen = atomic_load(&current.workers_left)) != 0;)
    futex_wait(&current.workers_left, seen);
}
