/* The simulated machine: its workers, and what the simulator's files share. Only one worker runs
 * at any moment, so nothing here needs a lock. */
#ifndef SIMULATION_MACHINE_H
#define SIMULATION_MACHINE_H

#include "../base/hooks.h"
#include "context.h"
#include "simulation.h"

enum worker_state { WORKER_READY, WORKER_ASLEEP, WORKER_FINISHED };

struct virtual_worker {
  double clock_ns; /* since the run began */
  uint32_t index;
  enum worker_state state;
  const void *futex; /* that it sleeps on */
  enum activity activity;
  double spin_start_ns;
  uint32_t quick_forks, forks_to_skip, forks_skipped; /* see simulate_fork */
  double last_fork_ns;
  double time_ns[HH_TIME_USES], asleep_ns;
  int64_t priority;    /* this and the next are for schedule exploration */
  uint64_t held_until; /* a step */
  struct context context;
};

struct machine {
  struct virtual_worker workers[HH_MAX_SIMULATED_WORKERS];
  uint32_t worker_count;
  uint32_t waiting_awake; /* workers that spin in search of a task, or in a pause */
  struct hh_costs costs;
  uint64_t seed; /* 0 unless a schedule is being explored */
  uint64_t start_ns;
  uint64_t fingerprint;
};

extern struct machine machine;
/* NULL on every thread but a simulated worker's. */
extern __thread struct virtual_worker *self __attribute__((tls_model("initial-exec")));

static inline bool is_exploring(void) {
  return machine.seed != 0;
}

static inline double cost_of(enum hh_cost cost) {
  return (double)machine.costs.ns[cost];
}

static inline bool is_waiting(enum activity activity) {
  return activity == ACTIVITY_STEALING || activity == ACTIVITY_PAUSED;
}

/* Suspends the caller, and returns when some worker switches back to it. */
void switch_to(struct virtual_worker *next);
/* The caller is asleep or finished, and some other worker runs. */
void leave_processor(void);
void make_ready(struct virtual_worker *worker);

#endif
