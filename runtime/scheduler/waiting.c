#include "waiting.h"

#include "pause.h"

/* Longer than waking takes, so that a gap between two parallel regions costs no system call. */
#define SPIN_NS 200000

/* worker->job is NULL while the worker is busy, and points here while it can be recruited. */
static struct job no_job_yet;

static struct {
  void (*action)(uint32_t worker, void *env);
  void *env;
  _Atomic uint32_t pending;
} errand;

static void help(struct job *job, const struct wait *wait) {
  uint64_t start_ns = monotonic_ns();
  job->help(job);
  count_up(COUNT_COLLECTION_ASSISTS, 1);
  /* A pause is accounted for as a whole. */
  if (wait->sleep != ASLEEP_IN_PAUSE) {
    count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
    emit_event(HH_EVENT_GC_ASSIST, start_ns, 0);
  }
  atomic_fetch_sub(&job->helpers, 1);
}

void begin_wait(struct wait *wait) {
  wait->turns = 0;
  wait->sleep_at_ns = monotonic_ns() + SPIN_NS;
  atomic_store(&this_worker->job, &no_job_yet);
}

void end_wait(struct wait *wait) {
  struct job *job = atomic_exchange(&this_worker->job, NULL);
  if (job != &no_job_yet)
    help(job, wait);
}

static bool is_called_for(struct worker *worker) {
  return atomic_load(&worker->job) != &no_job_yet || atomic_load(&worker->has_errand);
}

static void answer_call(struct wait *wait) {
  end_wait(wait);
  if (atomic_exchange(&this_worker->has_errand, false)) {
    errand.action(this_worker->index, errand.env);
    if (atomic_fetch_sub(&errand.pending, 1) == 1)
      futex_wake_all(&errand.pending);
  }
  begin_wait(wait);
}

/* Whoever changes a worker from asleep to awake keeps the count of sleeping thieves. */
static bool rouse(struct worker *worker, uint32_t sleep) {
  if (sleep == AWAKE || !atomic_compare_exchange_strong(&worker->sleep, &sleep, AWAKE))
    return false;
  if (sleep == ASLEEP_AS_THIEF)
    atomic_fetch_sub(&hhrt.sleeping_thieves, 1);
  if (worker != this_worker)
    futex_wake_all(&worker->sleep);
  return true;
}

/* The sleeper announces itself and then looks; a waker writes and then looks for sleepers. All four
 * accesses are sequentially consistent, so one of the two sees the other. */
static void fall_asleep(struct wait *wait) {
  struct worker *worker = this_worker;
  if (wait->sleep == ASLEEP_AS_THIEF)
    atomic_fetch_add(&hhrt.sleeping_thieves, 1);
  atomic_store(&worker->sleep, wait->sleep);
  hh_check_window();
  if (is_called_for(worker) || wait->is_over(wait->context))
    rouse(worker, wait->sleep);
  while (atomic_load(&worker->sleep) != AWAKE)
    futex_wait(&worker->sleep, wait->sleep);
  wait->slept = true;
  wait->turns = 0;
  wait->sleep_at_ns = monotonic_ns() + SPIN_NS;
}

void wait_a_turn(struct wait *wait) {
  bool crowded = hhrt.worker_count > hhrt.processors;
  if (is_called_for(this_worker))
    answer_call(wait);
  else if (crowded ? wait->turns >= 4
                   : wait->turns % 16 == 15 && monotonic_ns() > wait->sleep_at_ns)
    fall_asleep(wait);
  else if (crowded)
    sched_yield();
  else
    __asm__ volatile(SPIN_HINT);
  wait->turns++;
}

static bool is_released(const void *task) {
  return !is_paused(task);
}

void wait_out_pauses(const struct task *task) {
  uint64_t start_ns = monotonic_ns();
  struct wait wait = {.sleep = ASLEEP_IN_PAUSE, .is_over = is_released, .context = task};
  begin_wait(&wait);
  /* Asking takes the registry's lock, so most turns only watch the count of pauses. */
  while (atomic_load(&hhrt.pauses) && ((wait.turns % 64 != 1) || is_paused(task)))
    wait_a_turn(&wait);
  end_wait(&wait);
  count_up(COUNT_GC_NS, monotonic_ns() - start_ns);
  emit_event(HH_EVENT_GC_ASSIST, start_ns, 0);
}

void wake_worker(struct worker *worker) {
  rouse(worker, atomic_load(&worker->sleep));
}

static bool wake_if(struct worker *worker, enum sleep sleep) {
  return atomic_load(&worker->sleep) == sleep && rouse(worker, sleep);
}

void wake_a_thief(void) {
  for (uint32_t i = 1; i < hhrt.worker_count && atomic_load(&hhrt.sleeping_thieves); i++)
    if (wake_if(&hhrt.workers[(this_worker->index + i) % hhrt.worker_count], ASLEEP_AS_THIEF))
      return;
}

void wake_paused_workers(void) {
  for (uint32_t i = 0; i < hhrt.worker_count; i++)
    wake_if(&hhrt.workers[i], ASLEEP_IN_PAUSE);
}

uint32_t recruit(struct job *job, uint32_t wanted) {
  uint32_t recruited = 0;
  for (uint32_t i = 1; i < hhrt.worker_count && recruited < wanted; i++) {
    struct worker *worker = &hhrt.workers[(this_worker->index + i) % hhrt.worker_count];
    struct job *expected = &no_job_yet;
    if (load_relaxed(&worker->job) != expected)
      continue;
    atomic_fetch_add(&job->helpers, 1);
    if (atomic_compare_exchange_strong(&worker->job, &expected, job)) {
      wake_worker(worker);
      recruited++;
    } else {
      atomic_fetch_sub(&job->helpers, 1);
    }
  }
  return recruited;
}

void dismiss_helpers(struct job *job) {
  for (uint32_t i = 0; i < hhrt.worker_count && atomic_load(&job->helpers); i++) {
    struct job *expected = job;
    if (atomic_compare_exchange_strong(&hhrt.workers[i].job, &expected, &no_job_yet))
      atomic_fetch_sub(&job->helpers, 1);
  }
  for (uint32_t turns = 0; atomic_load(&job->helpers);)
    spin(&turns);
}

void hh_on_each_worker(void (*action)(uint32_t worker, void *env), void *env) {
  require_no_forks("hh_on_each_worker");
  errand.action = action;
  errand.env = env;
  atomic_store(&errand.pending, hhrt.worker_count - 1);
  for (uint32_t i = 1; i < hhrt.worker_count; i++) {
    atomic_store(&hhrt.workers[i].has_errand, true);
    wake_worker(&hhrt.workers[i]);
  }
  action(0, env);
  for (uint32_t seen; (seen = atomic_load(&errand.pending)) != 0;)
    futex_wait(&errand.pending, seen);
}
