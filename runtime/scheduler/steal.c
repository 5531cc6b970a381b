/* Work stealing. A worker without a task, or one whose task waits at a join, takes the oldest offer
 * of another worker and runs it as a new task on top of its own stack. A victim without offers is
 * poked, so that it offers a private fork at its next safe point. */
#include "steal.h"

#include "deque.h"
#include "forks.h"
#include "idle.h"
#include "leapfrog.h"
#include "task.h"
#include "victims.h"
#include "waiting.h"

static void run_stolen(struct worker *victim, uint32_t index) {
  struct offer *offer = &victim->offers[index];
  struct hh_fork fork = victim->forks[index];
  note_read(&victim->forks[index]);
  note_write(&offer->thief);
  note_thief(offer);
  end_idling();
  poke(victim->local);
  count_up(COUNT_STEALS, 1);
  uint64_t start_ns = observing(HH_EVENT_STEAL | HH_EVENT_TASK) ? monotonic_ns() : 0;
  emit_event(HH_EVENT_STEAL, start_ns, victim->index);

  struct task task;
  begin_task(&task, offer);
  note_activity(ACTIVITY_WORKING);
  offer->result = run_right_half(&task, fork);
  offer->result_is_ref = fork.code & HH_RETURNS_REF;
  end_task(&task);
  note_activity(ACTIVITY_STEALING);

  emit_event(HH_EVENT_TASK, start_ns, 0);
  /* Idle before done, so that the forks after the join are offered to this worker too. */
  begin_idling();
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

/* Returns the victim, or NULL once `done`. */
static struct worker *search(atomic_bool *done, struct offer *awaited, uint32_t *index) {
  struct wait wait = {.sleep = ASLEEP_AS_THIEF, .is_over = is_done_or_offered, .context = done};
  /* With a processor to share, one turn looks about as widely as there are workers. */
  uint32_t tries_per_turn = is_oversubscribed() ? hhrt.worker_count : 1;
  struct leapfrog leapfrog = start_leapfrogging(awaited);
  struct worker *victim = NULL;
  for (uint32_t tries = 0; !victim && !is_done(done); tries++) {
    struct worker *candidate = keep_leapfrogging(&leapfrog, tries) ? choose_descendant(awaited)
                                                                   : choose_victim(awaited, tries);
    if (candidate && deque_steal(candidate, index)) {
      victim = candidate;
      continue;
    }
    if (candidate)
      poke(candidate->local);
    if ((tries + 1) % tries_per_turn == 0)
      wait_a_turn(&wait);
  }
  /* This worker may have been woken for an offer that it has not taken. */
  if (wait.slept && has_sleepers(ASLEEP_AS_THIEF) && any_offer())
    wake_a_thief();
  return victim;
}

static void wait_without_stealing(atomic_bool *done) {
  struct wait wait = {.sleep = ASLEEP_AT_JOIN, .is_over = is_done, .context = done};
  while (!is_done(done))
    wait_a_turn(&wait);
}

void steal_until(atomic_bool *done, struct offer *awaited) {
  note_activity(ACTIVITY_STEALING);
  /* A stolen task runs on top of the waiting one, and is promised half a stack. */
  size_t room = (size_t)((char *)__builtin_frame_address(0) - this_worker->stack_base);
  if (awaited && room < this_worker->stack_bytes / 2)
    wait_without_stealing(done);
  uint32_t index = 0;
  for (struct worker *victim; (victim = search(done, awaited, &index));)
    run_stolen(victim, index);
  note_activity(ACTIVITY_WORKING);
}
