/* A task may stay away from safe points for seconds, as in a call to a library. A pause that waits
 * for it would stop tasks that need no memory. So the leader gives up, marks the workers that are
 * late, and lets everyone go on. No pause that covers a marked worker is tried until that worker
 * has reached a safe point, where it clears its mark.
 *
 * If tasks are late again and again, memory must still be reclaimed. So the last straggler waits
 * briefly for the next attempt, and each attempt that fails doubles the patience of the next. */
#include "stragglers.h"

#include "../base/sizes.h"
#include "task.h"

/* Longer than the kernel's time slices, so that one preemption seldom fails a pause. */
#define FIRST_PATIENCE_NS UINT64_C(5000000)
#define LONGEST_PATIENCE_NS UINT64_C(1000000000)
#define MOST_DOUBLINGS 8
#define NEXT_ATTEMPT_NS 1000000

uint64_t current_patience_ns(void) {
  /* A task that shares a processor may have to wait for the time slices of the others. */
  uint64_t sharers = min_size(divide_up(hhrt.worker_count, hhrt.processors), 16);
  return min_size(FIRST_PATIENCE_NS * sharers << load_relaxed(&hhrt.failed_pauses),
                  LONGEST_PATIENCE_NS);
}

void note_pause_held(void) {
  uint32_t failed = load_relaxed(&hhrt.failed_pauses);
  if (failed)
    store_relaxed(&hhrt.failed_pauses, failed - 1);
}

/* Whoever changes a mark adjusts the count. It rises first, so that it is never too low. */
static bool clear_mark(struct worker *worker) {
  return atomic_exchange(&worker->straggling, false) && atomic_fetch_sub(&hhrt.stragglers, 1) == 1;
}

static void mark(struct worker *worker) {
  atomic_fetch_add(&hhrt.stragglers, 1);
  if (atomic_exchange(&worker->straggling, true))
    atomic_fetch_sub(&hhrt.stragglers, 1);
  /* A worker clears `running` and then looks for its mark, so one of the two removes it. */
  if (!atomic_load(&worker->running))
    clear_mark(worker);
  poke(worker->local);
}

void mark_stragglers(const struct pause *pause) {
  uint32_t failed = load_relaxed(&hhrt.failed_pauses);
  store_relaxed(&hhrt.failed_pauses, failed + (failed < MOST_DOUBLINGS));
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    if (must_stop(pause, &hhrt.workers[i]))
      mark(&hhrt.workers[i]);
}

bool has_stragglers(const struct pause *pause) {
  if (HH_LIKELY(!atomic_load(&hhrt.stragglers)))
    return false;
  if (covers_whole_run(pause))
    return true;
  for (struct worker *worker = hhrt.workers; worker < hhrt.workers + hhrt.worker_count; worker++)
    if (load_relaxed(&worker->straggling) && must_stop(pause, worker))
      return true;
  return false;
}

bool stop_straggling(void) {
  return atomic_load(&this_worker->straggling) && clear_mark(this_worker);
}

void await_next_attempt(void) {
  uint64_t deadline_ns = monotonic_ns() + NEXT_ATTEMPT_NS;
  for (uint32_t turns = 0; !is_paused(this_worker->task) && monotonic_ns() < deadline_ns;)
    spin(&turns);
}
