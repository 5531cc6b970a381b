#include "steal.h"

#include "deque.h"
#include "forks.h"
#include "task.h"
#include "waiting.h"

static void run_stolen(struct worker *victim, uint32_t index) {
  struct offer *offer = &victim->offers[index];
  struct hh_fork fork = victim->forks[index];
  store_relaxed(&offer->thief, this_worker);
  atomic_fetch_sub(&hhrt.idle_workers, 1);
  poke(victim->local);
  count_up(COUNT_STEALS, 1);
  uint64_t start_ns = observing(HH_EVENT_STEAL | HH_EVENT_TASK) ? monotonic_ns() : 0;
  emit_event(HH_EVENT_STEAL, start_ns, victim->index);

  struct task task;
  begin_task(&task, offer);
  offer->result = run_right_half(&task, fork);
  offer->result_is_ref = fork.code & HH_RETURNS_REF;
  end_task(&task);

  emit_event(HH_EVENT_TASK, start_ns, 0);
  /* Idle before done, so that the forks after the join are offered to this worker too. */
  atomic_fetch_add(&hhrt.idle_workers, 1);
  hh_check_window();
  atomic_store(&offer->done, true);
  wake_worker(victim);
}

/* Pokes those that have nothing on offer, since they may have private forks. */
static bool any_offer(void) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++) {
    struct worker *worker = &hhrt.workers[i];
    if (deque_size(worker))
      return true;
    poke(worker->local);
  }
  return false;
}

static bool is_done(const void *done) {
  return atomic_load((atomic_bool *)done);
}

static bool is_done_or_offered(const void *done) {
  return is_done(done) || any_offer();
}

/* Every other try is at the awaited thief: its forks are part of what this worker waits for. */
static struct worker *choose_victim(struct offer *awaited, uint32_t tries) {
  struct worker *thief = awaited && tries % 2 == 0 ? load_relaxed(&awaited->thief) : NULL;
  if (thief)
    return thief;
  uint32_t distance = 1 + random_below(hhrt.worker_count - 1);
  return &hhrt.workers[(this_worker->index + distance) % hhrt.worker_count];
}

/* Returns the victim, or NULL once `done`. */
static struct worker *search(atomic_bool *done, struct offer *awaited, uint32_t *index) {
  struct wait wait = {.sleep = ASLEEP_AS_THIEF, .is_over = is_done_or_offered, .context = done};
  /* With a processor to share, one turn looks about as widely as there are workers. */
  uint32_t tries_per_turn = hhrt.worker_count > hhrt.processors ? hhrt.worker_count : 1;
  struct worker *victim = NULL;
  begin_wait(&wait);
  for (uint32_t tries = 0; !victim && !is_done(done); tries++) {
    struct worker *candidate = choose_victim(awaited, tries);
    if (deque_steal(candidate, index)) {
      victim = candidate;
    } else {
      poke(candidate->local);
      if ((tries + 1) % tries_per_turn == 0)
        wait_a_turn(&wait);
    }
  }
  /* This worker may have been woken for an offer that it has not taken. */
  if (wait.slept && atomic_load(&hhrt.sleeping_thieves) && any_offer())
    wake_a_thief();
  end_wait(&wait);
  return victim;
}

static void wait_without_stealing(atomic_bool *done) {
  struct wait wait = {.sleep = ASLEEP_AT_JOIN, .is_over = is_done, .context = done};
  begin_wait(&wait);
  while (!is_done(done))
    wait_a_turn(&wait);
  end_wait(&wait);
}

void steal_until(atomic_bool *done, struct offer *awaited) {
  /* A stolen task runs on top of the waiting one, and is promised half a stack. */
  size_t room = (size_t)((char *)__builtin_frame_address(0) - this_worker->stack_base);
  if (awaited && room < this_worker->stack_bytes / 2) {
    wait_without_stealing(done);
    return;
  }
  uint32_t index = 0;
  for (struct worker *victim; (victim = search(done, awaited, &index));)
    run_stolen(victim, index);
}
