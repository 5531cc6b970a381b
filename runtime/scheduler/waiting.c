#include "waiting.h"

#include "each_worker.h"

/* Longer than waking takes, so that a gap between two parallel regions costs no system call. */
#define THIEF_SPIN_NS 200000
/* Longer than most young collections: all paused workers are needed again at the same moment. */
#define PAUSE_SPIN_NS 1000000
#define TURNS_PER_CLOCK_READING 16
#define YIELDS_BEFORE_SLEEP 4

static void help_collect(struct job *job, const struct wait *wait) {
  uint64_t start_ns = monotonic_ns();
  job->help(job);
  count_up(COUNT_COLLECTION_ASSISTS, 1);
  /* A pause is accounted for as a whole. */
  if (wait->sleep != ASLEEP_IN_PAUSE) {
    count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
    emit_event(HH_EVENT_GC_ASSIST, start_ns, 1); /* 1: it had no task to run */
  }
}

static void help(struct job *job, const struct wait *wait) {
  enum activity before =
      note_activity(job->is_program_work ? ACTIVITY_WORKING : ACTIVITY_COLLECTING);
  if (job->is_program_work)
    job->help(job);
  else
    help_collect(job, wait);
  note_activity(before);
  leave_job(job);
}

static bool must_stay_awake(const void *context) {
  const struct wait *wait = context;
  return has_new_jobs() || has_action_to_run() || wait->is_over(wait->context);
}

static bool has_spun_enough(struct wait *wait) {
  if (is_oversubscribed())
    return wait->turns > YIELDS_BEFORE_SLEEP;
  if (wait->turns % TURNS_PER_CLOCK_READING != 0)
    return false;
  uint64_t now_ns = monotonic_ns();
  if (wait->turns == TURNS_PER_CLOCK_READING)
    wait->sleep_at_ns = now_ns + (wait->sleep == ASLEEP_IN_PAUSE ? PAUSE_SPIN_NS : THIEF_SPIN_NS);
  return now_ns > wait->sleep_at_ns;
}

/* The simulator lengthens the later turns of a wait, to save the host's time. Each of a thief's
 * turns tries another victim, so each is passed off as a first. */
static void spin_once(const struct wait *wait) {
  if (SIMULATED)
    simulate_spin(wait->sleep == ASLEEP_AS_THIEF ? 1 : wait->turns, NULL);
  else if (is_oversubscribed())
    yield_processor();
  else
    __asm__ volatile(SPIN_HINT);
}

void wait_a_turn(struct wait *wait) {
  struct job *job = NULL;
  wait->turns++;
  if (has_new_jobs() && (job = join_job())) {
    help(job, wait);
  } else if (has_action_to_run()) {
    run_action();
  } else if (has_spun_enough(wait)) {
    fall_asleep(wait->sleep, must_stay_awake, wait);
    wait->slept = true;
  } else {
    spin_once(wait);
    return;
  }
  wait->turns = 0;
}
