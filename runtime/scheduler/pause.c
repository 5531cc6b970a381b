/* A leader announces a pause, pokes the workers, and waits until none runs a task that the pause
 * covers. A task looks for pauses at each safe point and whenever it starts to run.
 *
 * Invariants: while a pause holds, no covered task but the leader's touches the heap. A task that
 * is covered cannot announce a pause, so of two leaders at most one waits for the other.
 *
 * Most pauses cover the whole run. For those, the stopped workers only read hhrt.pauses, and the
 * leader takes no worker's lock. stragglers.c deals with tasks that do not stop in time. */
#include "pause.h"

#include "lineage.h"
#include "stragglers.h"
#include "task.h"
#include "waiting.h"

#include <stdlib.h>

#define URGENT_PATIENCE_NS UINT64_C(1000000000)
/* A leader that waits alone looks this often. */
#define URGENT_SLEEP_US 100
/* Most pauses hold by this time, and so never count the tasks that are still running. */
#define FIRST_COUNT_NS 100000

static struct {
  _Alignas(CACHE_LINE) struct spinlock lock;
  struct pause *first;
} registry;

static bool covers(const struct pause *pause, const struct task *task) {
  if (task == pause->owner)
    return true;
  const struct offer *origin = ancestor_of(task, pause->owner->generation + 1)->origin;
  return origin && origin->task == pause->owner && origin->level >= pause->level;
}

static bool registry_covers(const struct task *task) {
  for (const struct pause *pause = registry.first; pause; pause = pause->next)
    if (covers(pause, task))
      return true;
  return false;
}

/* What a pause adds to hhrt.pauses while it exists. */
static uint64_t summary_of(const struct pause *pause) {
  return 1 + (covers_whole_run(pause) ? PAUSE_OF_WHOLE_RUN : 0);
}

bool is_paused(struct task *task) {
  uint64_t pauses = atomic_load(&hhrt.pauses);
  if (HH_LIKELY(!(pauses & PAUSE_COUNT)))
    return false;
  if (pauses & PAUSE_OF_WHOLE_RUN)
    return true;
  if (pauses != task->pauses_seen) {
    spin_lock(&registry.lock);
    task->pauses_seen = load_relaxed(&hhrt.pauses);
    task->was_covered = registry_covers(task);
    spin_unlock(&registry.lock);
  }
  return task->was_covered;
}

static bool is_released(const void *task) {
  return !is_paused((struct task *)task);
}

void wait_out_pauses(struct task *task) {
  enum activity before = note_activity(ACTIVITY_PAUSED);
  uint64_t start_ns = monotonic_ns();
  struct wait wait = {.sleep = ASLEEP_IN_PAUSE, .is_over = is_released, .context = task};
  while (is_paused(task))
    wait_a_turn(&wait);
  count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
  emit_event(HH_EVENT_GC_ASSIST, start_ns, 0);
  note_activity(before);
}

bool obey_pauses(struct task *task) {
  if (HH_UNLIKELY(stop_straggling()))
    await_next_attempt();
  if (!is_paused(task))
    return false;
  suspend_task(task);
  wait_out_pauses(task);
  resume_task(task);
  return true;
}

/* Refused to a task that is itself covered. */
static bool announce(struct pause *pause) {
  spin_lock(&registry.lock);
  bool allowed = !registry_covers(this_worker->task);
  if (allowed) {
    pause->next = registry.first;
    registry.first = pause;
    atomic_fetch_add(&hhrt.pauses, PAUSE_NEXT_VERSION + summary_of(pause));
  }
  spin_unlock(&registry.lock);
  return allowed;
}

bool must_stop(const struct pause *pause, struct worker *worker) {
  if (worker == this_worker || !atomic_load(&worker->running))
    return false;
  if (covers_whole_run(pause))
    return true;
  /* The lock keeps a task that is not covered from ending while its ancestors are read. */
  spin_lock(&worker->task_lock);
  bool covered = load_relaxed(&worker->running) && covers(pause, worker->task);
  spin_unlock(&worker->task_lock);
  return covered;
}

/* Stores without a fence between them, so that their cache misses overlap. Release: a worker that
 * clears the poke must then see the announcement. */
static void poke_covered_workers(const struct pause *pause) {
  for (struct worker *worker = hhrt.workers; worker < hhrt.workers + hhrt.worker_count; worker++)
    if (covers_whole_run(pause) || must_stop(pause, worker))
      __atomic_store_n(SEEN_WRITE(&worker->local->fork_limit), POKED, __ATOMIC_RELEASE);
}

static uint32_t count_running(const struct pause *pause) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    count += must_stop(pause, &hhrt.workers[i]);
  return count;
}

/* Gives up only when no further task has stopped for `patience_ns`. Many workers on few processors
 * take long to stop, but they keep arriving. */
static bool await_stop(const struct pause *pause, uint64_t patience_ns) {
  uint64_t next_count_ns = monotonic_ns() + FIRST_COUNT_NS;
  uint32_t last_count = UINT32_MAX;
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    for (uint32_t turns = 0; must_stop(pause, &hhrt.workers[i]); spin(&turns)) {
      if (monotonic_ns() < next_count_ns)
        continue;
      uint32_t count = count_running(pause);
      if (count >= last_count && count > 0)
        return false;
      last_count = count;
      next_count_ns = monotonic_ns() + patience_ns;
    }
  }
  return true;
}

static void add_task(struct pause *pause, size_t *capacity, struct task *task) {
  if (pause->task_count == *capacity) {
    *capacity = 2 * (*capacity + hhrt.worker_count);
    pause->tasks = resize_record(pause->tasks, *capacity * sizeof(struct task *));
  }
  pause->tasks[pause->task_count++] = task;
}

/* No task can end now, so no lock is needed. Acquire: pairs with publish, for a new task. */
static void list_whole_run(struct pause *pause) {
  size_t capacity = 0;
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    for (struct task *task = __atomic_load_n(&hhrt.workers[i].task, __ATOMIC_ACQUIRE); task;
         task = task->below)
      add_task(pause, &capacity, task);
}

static void list_subtree(struct pause *pause) {
  size_t capacity = 0;
  for (struct worker *worker = hhrt.workers; worker < hhrt.workers + hhrt.worker_count; worker++) {
    spin_lock(&worker->task_lock);
    for (struct task *task = worker->task; task; task = task->below)
      if (covers(pause, task))
        add_task(pause, &capacity, task);
    spin_unlock(&worker->task_lock);
  }
}

static enum pause_outcome attempt_pause(struct pause *pause, uint64_t patience_ns) {
  if (is_paused(this_worker->task) || !announce(pause)) {
    obey_pauses(this_worker->task);
    return PAUSE_OVERTAKEN;
  }
  hh_check_window();
  poke_covered_workers(pause);
  if (!await_stop(pause, patience_ns)) {
    mark_stragglers(pause);
    end_pause(pause);
    return PAUSE_TIMED_OUT;
  }
  note_pause_held();
  if (covers_whole_run(pause))
    list_whole_run(pause);
  else
    list_subtree(pause);
  return PAUSE_HOLDS;
}

static enum pause_outcome wait_alone_then_pause(struct pause *pause) {
  uint64_t deadline_ns = monotonic_ns() + URGENT_PATIENCE_NS;
  while (has_stragglers(pause)) {
    if (obey_pauses(this_worker->task))
      return PAUSE_OVERTAKEN;
    if (monotonic_ns() > deadline_ns)
      return PAUSE_TIMED_OUT;
    sleep_for(URGENT_SLEEP_US);
  }
  return attempt_pause(pause, URGENT_PATIENCE_NS);
}

enum pause_outcome try_pause(struct pause *pause, bool urgent) {
  enum activity before = note_activity(ACTIVITY_PAUSED);
  pause->tasks = NULL;
  pause->task_count = 0;
  stop_straggling();
  enum pause_outcome outcome =
      has_stragglers(pause) ? PAUSE_TIMED_OUT : attempt_pause(pause, current_patience_ns());
  if (outcome == PAUSE_TIMED_OUT && urgent)
    outcome = wait_alone_then_pause(pause);
  note_activity(before);
  return outcome;
}

void end_pause(struct pause *pause) {
  spin_lock(&registry.lock);
  struct pause **link = &registry.first;
  while (*link != pause)
    link = &(*link)->next;
  *link = pause->next;
  atomic_fetch_add(&hhrt.pauses, PAUSE_NEXT_VERSION - summary_of(pause));
  spin_unlock(&registry.lock);
  wake_sleepers(ASLEEP_IN_PAUSE, hhrt.worker_count);
  free(pause->tasks);
}
