/* The hooks for shared accesses, locks and progress. Each charges the calling worker for the
 * processor time that it has used since its last hook, adds the modelled cost, and may give way.
 * Under schedule exploration each is just a step. On other threads they do nothing. */
#include "exploration.h"
#include "lines.h"
#include "report.h"
#include "timeline.h"

#include <sched.h>
#include <stdatomic.h>

/* A turn of a spin loop takes SPIN_NS at first. It grows with the time already waited, which saves
 * the host's time and makes a wait end about 3% late. */
#define SPIN_NS 20
#define SPIN_GROWTH (1.0 / 16)
#define LONGEST_SPIN_NS 2000

/* Reading the stopwatch costs more than a fork. So after a long row of forks that came quicker than
 * QUICK_FORK_NS each, only every FORK_STRIDE-th is timed. */
#define QUICK_FORK_NS 100
#define QUICK_FORK_ROW 64
#define FORK_STRIDE 64

static void pay_for_access(const volatile void *place, bool writes, enum hh_time_use use,
                           const char *site) {
  if (is_exploring())
    take_step(SYNCHRONISING_STEP);
  else
    lose_time(self, access_line(place, writes), use, site);
}

static void pay_for_spin(uint32_t turns, enum hh_time_use use, const char *site) {
  if (is_exploring()) {
    take_waiting_step(0);
    return;
  }
  if (turns <= 1)
    self->spin_start_ns = self->clock_ns;
  double ns = SPIN_NS + (self->clock_ns - self->spin_start_ns) * SPIN_GROWTH;
  lose_time(self, ns < LONGEST_SPIN_NS ? ns : LONGEST_SPIN_NS, use, site);
  keep_pace();
}

static void *simulate_access(const volatile void *place, bool writes, const char *site) {
  enter_simulator();
  pay_for_access(place, writes, HH_TIME_LINE, site);
  leave_simulator();
  return (void *)place;
}

void *simulate_read(const volatile void *place, const char *site) {
  if (!self || (!is_exploring() && is_cached(place)))
    return (void *)place;
  return simulate_access(place, false, site);
}

void *simulate_write(const volatile void *place, const char *site) {
  return self ? simulate_access(place, true, site) : (void *)place;
}

void *simulate_step(const volatile void *place) {
  if (self && is_exploring())
    take_step(PLAIN_STEP);
  return (void *)place;
}

/* The same test-and-test-and-set as the real lock's, and so the same traffic on its line. */
void simulate_lock(_Atomic bool *held, const char *site) {
  if (!self) {
    while (atomic_exchange(held, true))
      sched_yield();
    return;
  }
  enter_simulator();
  for (uint32_t turns = 0;;) {
    pay_for_access(held, true, HH_TIME_LOCK, site);
    if (!atomic_load_explicit(held, memory_order_relaxed))
      break;
    do {
      pay_for_spin(++turns, HH_TIME_LOCK, site);
      pay_for_access(held, false, HH_TIME_LOCK, site);
    } while (atomic_load_explicit(held, memory_order_relaxed));
  }
  atomic_store_explicit(held, true, memory_order_relaxed);
  leave_simulator();
}

void simulate_unlock(_Atomic bool *held) {
  simulate_write(held, "releasing locks that others wait for");
  atomic_store_explicit(held, false, memory_order_release);
}

void simulate_spin(uint32_t turns, const char *function) {
  if (!self) {
    sched_yield();
    return;
  }
  enter_simulator();
  pay_for_spin(turns, self->activity == ACTIVITY_COLLECTING ? HH_TIME_PAUSE : HH_TIME_LOCK,
               function);
  leave_simulator();
}

void simulate_progress(void) {
  if (!self)
    return;
  if (is_exploring()) {
    take_step(SAFE_POINT_STEP);
  } else if (machine.worker_count > 1) {
    enter_simulator();
    keep_pace();
    leave_simulator();
  }
}

__attribute__((noinline)) static void time_fork(struct virtual_worker *worker) {
  if (is_exploring()) {
    take_step(PLAIN_STEP);
    return;
  }
  enter_simulator();
  uint32_t forks = worker->quick_forks == QUICK_FORK_ROW ? FORK_STRIDE : 1;
  if (worker->clock_ns - worker->last_fork_ns > forks * QUICK_FORK_NS)
    worker->quick_forks = 0;
  else if (worker->quick_forks < QUICK_FORK_ROW)
    worker->quick_forks++;
  worker->forks_to_skip = worker->quick_forks == QUICK_FORK_ROW ? FORK_STRIDE - 1 : 0;
  keep_pace();
  worker->last_fork_ns = worker->clock_ns;
  leave_simulator();
}

void simulate_fork(void) {
  struct virtual_worker *worker = self;
  if (worker->forks_to_skip == 0) {
    time_fork(worker);
    return;
  }
  worker->forks_to_skip--;
  worker->forks_skipped++;
}

void simulate_preemption(void) {
  if (self && is_exploring())
    take_preempted_step();
  else
    simulate_progress();
}

enum activity simulate_activity(enum activity activity) {
  if (!self)
    return activity;
  enter_simulator();
  enum activity before = self->activity;
  machine.waiting_awake += (uint32_t)is_waiting(activity) - is_waiting(before);
  self->activity = activity;
  leave_simulator();
  return before;
}
